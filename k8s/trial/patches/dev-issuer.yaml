# The development issuer signs a token for anyone who reaches it. It shares the gateway's pod, so that one port-forward
# serves both the console and its sign-in.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gatehouse-gateway
spec:
  template:
    spec:
      containers:
        - name: gateway
          env:
            # Not every cluster lets a pod reach itself through a Service.
            - {name: GATEHOUSE_AUTH_DISCOVERY_URL, value: "http://127.0.0.1:8081/.well-known/openid-configuration"}
        - name: dev-issuer
          image: localhost/gatehouse/dev-issuer:0.3.0
          imagePullPolicy: IfNotPresent
          args: [--sign-in-anyone]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          ports:
            - {name: dev-issuer, containerPort: 8081}
          readinessProbe:
            httpGet: {path: /jwks, port: dev-issuer}
          resources:
            requests: {cpu: 10m, memory: 96Mi}
            limits: {memory: 192Mi}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: gatehouse-settings
data:
  GATEHOUSE_AUTH_ISSUER: http://127.0.0.1:8081
  GATEHOUSE_AUTH_DISCOVERY_URL: http://dev-issuer:8081/.well-known/openid-configuration
