# Generated from the chart. CONTRIBUTING.md says how.
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: gatehouse-settings
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: settings
data:
  GATEHOUSE_AUTH_ISSUER: "https://id.example.com"
  GATEHOUSE_AUTH_AUDIENCE_CLAIM: "aud"
  GATEHOUSE_AUTH_USER_ID_CLAIM: "sub"
  GATEHOUSE_AUTH_AUDIENCE: "gatehouse"
  GATEHOUSE_AUTH_ROLES_CLAIM: "groups"
  GATEHOUSE_AUTH_ASSUME_EMAIL_VERIFIED: "false"
  invite-service.db-url: "jdbc:postgresql://postgres:5432/invite?sslmode=prefer"
  invite-service.db-user: "invite"
  moderation-service.db-url: "jdbc:postgresql://postgres:5432/moderation?sslmode=prefer"
  moderation-service.db-user: "moderation"
  workspace-service.db-url: "jdbc:postgresql://postgres:5432/workspace?sslmode=prefer"
  workspace-service.db-user: "workspace"
  GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS: "kafka:9092"
  GATEHOUSE_KAFKA_SECURITY_PROTOCOL: "PLAINTEXT"
  GATEHOUSE_KAFKA_SASL_MECHANISM: "SCRAM-SHA-512"
  GATEHOUSE_KAFKA_CREATE_TOPICS: "true"
  GATEHOUSE_KAFKA_PARTITIONS: "6"
  GATEHOUSE_KAFKA_REPLICATION_FACTOR: "-1"
  GATEHOUSE_KAFKA_RETENTION_DAYS: "7"
  GATEHOUSE_KAFKA_WORKSPACES_RETENTION_DAYS: "-1"
  GATEHOUSE_WORKSPACE_SERVICE_URL: http://gatehouse-workspace-service:8080
  GATEHOUSE_MODERATION_SERVICE_URL: http://gatehouse-moderation-service:8080
  GATEHOUSE_INVITE_SERVICE_URL: http://gatehouse-invite-service:8080
  GATEHOUSE_RATE_LIMIT_PER_SECOND: "200"
  GATEHOUSE_RATE_LIMIT_SERVICE_PER_SECOND: "20000"
  GATEHOUSE_RATE_LIMIT_ADDRESS_PER_SECOND: "200"
  GATEHOUSE_LIVE_CONNECTIONS_PER_USER: "20"
  GATEHOUSE_QUOTA_CHANNELS: "10000"
  GATEHOUSE_QUOTA_DEFAULT_CHANNELS: "100"
  GATEHOUSE_QUOTA_INVITES: "10000"
  GATEHOUSE_QUOTA_NON_MEMBER_SANCTIONS: "200000"
  GATEHOUSE_QUOTA_OWNED_WORKSPACES: "200"
  GATEHOUSE_CONSOLE_ENABLED: "true"
  GATEHOUSE_CONSOLE_CLIENT_ID: "gatehouse-console"
  GATEHOUSE_CONSOLE_SCOPE: "openid profile email"
  GATEHOUSE_DEFAULT_WHO_CAN_SEE_EMAILS: "admins"
  GATEHOUSE_ROOM_APP_ID: "gatehouse"
  GATEHOUSE_ACTIVITY_RETENTION_DAYS: "90"
  GATEHOUSE_LOG_JSON: "true"
  GATEHOUSE_LOG_REQUESTS: "true"
  GATEHOUSE_SHUTDOWN_DELAY_SECONDS: "5"
