# What k8s/base is rendered with. The stores are those of k8s/trial.
auth:
  issuer: https://id.example.com
postgres:
  host: postgres
  sslMode: prefer
kafka:
  bootstrapServers: kafka:9092
  securityProtocol: PLAINTEXT
  topics:
    # The brokers' own default, but at least 3 if there are that many.
    replicationFactor: -1
