# Lets the three services fetch the keys of the development issuer, which runs in the gateway's pod.
apiVersion: v1
kind: Service
metadata:
  name: dev-issuer
spec:
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/component: gateway
  ports:
    - {port: 8081}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: dev-issuer
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: gatehouse
      app.kubernetes.io/component: gateway
  policyTypes: [Ingress]
  ingress:
    - ports:
        - {port: 8081}
      from:
        - podSelector: {}
