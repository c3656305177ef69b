apiVersion: v1
kind: Namespace
metadata:
  name: gatehouse-trial
  labels:
    pod-security.kubernetes.io/enforce: restricted
    pod-security.kubernetes.io/warn: restricted
---
# Keeps other namespaces away from the stores, whose passwords are public.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: stores
spec:
  podSelector:
    matchExpressions:
      - {key: app, operator: In, values: [postgres, kafka]}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector: {}
