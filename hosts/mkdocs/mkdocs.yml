site_name: Handbook
docs_dir: drawn
