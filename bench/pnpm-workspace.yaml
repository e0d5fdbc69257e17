# A workspace of its own, so that the renderers compared with stay out of the ordinary install.
packages: []
