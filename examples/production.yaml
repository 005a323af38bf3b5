replicas: 6
image:
  # Never trust a cached tag here.
  pullPolicy: Always
