# Generated from the chart. CONTRIBUTING.md says how.
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gatehouse-gateway
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: gateway
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: gatehouse
      app.kubernetes.io/instance: "gatehouse"
      app.kubernetes.io/component: gateway
  policyTypes: [Ingress]
  ingress:
    - ports:
        - {port: 8080}
    - ports:
        - {port: 9000}
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: "monitoring"
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gatehouse-invite-service
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: invite-service
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: gatehouse
      app.kubernetes.io/instance: "gatehouse"
      app.kubernetes.io/component: invite-service
  policyTypes: [Ingress]
  ingress:
    - ports:
        - {port: 8080}
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: gateway
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: moderation-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: doctor
    - ports:
        - {port: 9000}
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: "monitoring"
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gatehouse-moderation-service
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: moderation-service
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: gatehouse
      app.kubernetes.io/instance: "gatehouse"
      app.kubernetes.io/component: moderation-service
  policyTypes: [Ingress]
  ingress:
    - ports:
        - {port: 8080}
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: gateway
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: doctor
    - ports:
        - {port: 9000}
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: "monitoring"
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gatehouse-workspace-service
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: workspace-service
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: gatehouse
      app.kubernetes.io/instance: "gatehouse"
      app.kubernetes.io/component: workspace-service
  policyTypes: [Ingress]
  ingress:
    - ports:
        - {port: 8080}
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: gateway
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: moderation-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: invite-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: doctor
    - ports:
        - {port: 9000}
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: "monitoring"
