# A workspace of its own, so that the site generators stay out of the project's everyday install.
packages:
  - astro
  - eleventy
  - marp-core-4
  - marp-core-5
  - mkdocs
  - next
  - react-markdown
  - vitepress
  - ../site-example
allowBuilds:
  esbuild: true
  node: true
  sharp: false
peerDependencyRules:
  allowedVersions:
    "@astrojs/mdx>@astrojs/markdown-satteri": "0.5"
