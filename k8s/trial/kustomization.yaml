# Gatehouse with its own PostgreSQL, Kafka and token issuer, for kind or minikube. NOT FOR REAL USERS: the issuer signs in
# anyone, the passwords are public, and nothing is replicated or encrypted.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: gatehouse-trial
resources:
  - namespace.yaml
  - ../base
  - postgres.yaml
  - kafka.yaml
  - dev-issuer.yaml
patches:
  - path: patches/dev-issuer.yaml
  - target: {kind: Deployment}
    patch: |
      - {op: replace, path: /spec/replicas, value: 1}
      - {op: replace, path: /spec/template/spec/containers/0/resources/requests/cpu, value: 100m}
secretGenerator:
  - name: gatehouse
    literals:
      - internal-secret=public-and-only-for-the-trial-internal
      - postgres-password=public-and-only-for-the-trial
      - workspace-db-password=public-and-only-for-the-trial-workspace
      - moderation-db-password=public-and-only-for-the-trial-moderation
      - invite-db-password=public-and-only-for-the-trial-invite
generatorOptions:
  disableNameSuffixHash: true
