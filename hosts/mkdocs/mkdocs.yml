site_name: Handbook
docs_dir: docs-built
