# The shop's web front end.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: web
  labels: {app: web, tier: front}

spec:
  replicas: 2   # raise before a sale
  template:
    spec:
      containers:
      - name: app
        image: "shop/web:1.9"
        ports:
        - containerPort: 8080

      # Terminates TLS.
      - name: proxy
        image: nginx:1.27
