inkfence build docs -o drawn && mkdocs build
