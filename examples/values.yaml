# Defaults for every environment.
image:
    repository: shop/web
    tag: "1.9"

replicas: 1  # enough for a laptop
features: [search]
