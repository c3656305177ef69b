image:
  # Each image is <prefix>/<module>:<tag>.
  prefix: gatehouse
  # Empty means the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# The Secret with every credential. docs/deploying.md lists its keys.
existingSecret: gatehouse

auth:
  # issuer and jwksUrl are required.
  issuer: ""
  jwksUrl: ""
  audience: gatehouse
  rolesClaim: groups
  assumeEmailVerified: false
  # User ids that have these roles whatever their tokens say.
  platformAdmins: []
  platformServices: []

postgres:
  # Required.
  host: ""
  port: 5432
  sslMode: verify-full
  # A Secret whose `ca.crt` is trusted. If empty, the JVM's default certificate authorities are trusted.
  caSecret: ""
  # The number of database connections for each replica.
  poolSize: 16

kafka:
  # Required.
  bootstrapServers: ""
  securityProtocol: SASL_SSL
  saslMechanism: SCRAM-SHA-512
  # A Secret whose `ca.crt` is trusted. If empty, the JVM's default certificate authorities are trusted.
  caSecret: ""
  topics:
    # If false, the services only check that the topics exist.
    create: true
    partitions: 6
    replicationFactor: 3
    # How long Kafka keeps events. gatehouse.workspaces has its own value, and -1 means for ever.
    retentionDays: 7
    workspacesRetentionDays: -1

# Where clients reach the gateway, such as https://api.example.com.
publicUrl: ""
# Web origins, besides the gateway's own, whose pages may call the API.
allowedOrigins: []
# The addresses or CIDR ranges of your ingress, whose X-Forwarded-For is trusted.
trustedProxies: []
# Each limit applies per gateway replica, and 0 turns it off.
limits:
  userPerSecond: 200
  servicePerSecond: 20000
  addressPerSecond: 200
  liveConnectionsPerUser: 20
# Quotas apply to callers without a platform role, and 0 turns a quota off.
# ownedWorkspaces is per user, and the others are per workspace.
quotas:
  ownedWorkspaces: 200
  channels: 10000
  defaultChannels: 100
  invites: 10000
  nonMemberSanctions: 200000
# The moderator's console and the invite page. docs/console.md says what to register with your provider.
console:
  enabled: true
  clientId: gatehouse-console
  scope: openid profile email
  # The sign-in request's `audience` parameter, which Auth0 needs.
  audience: ""
  # Where the invite page sends someone who has joined. `{workspace_id}` in it stands for their workspace.
  chatUrl: ""
# The endpoints that events are posted to, by name. Each one's secret is the key `webhook-<name>-secret` of existingSecret.
#   chat:
#     url: https://chat.example.com/gatehouse
#     events: [ban.*, member.removed]
webhooks: {}
# Who can see e-mail addresses in a new workspace: everyone, members or admins.
defaultWhoCanSeeEmails: everyone
# The `appID` in the room API's responses.
roomAppId: gatehouse
# How long a message can count as unread.
activityRetentionDays: 90

log:
  requests: true

tracing:
  # An OTLP/HTTP collector, such as http://collector:4318. Empty turns tracing off.
  endpoint: ""
  sampleRatio: 0.1

# How long a stopping pod goes on serving, while traffic moves away from it.
shutdownDelaySeconds: 5

# docs/performance.md has the measurements behind these sizes. The limits on inlining make the JIT compiler finish sooner
# and in less memory, and cost no measurable speed.
modules:
  gateway:
    replicas: 2
    javaOptions: >-
      -Xmx256m -Xms112m -Xmn48m -XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000
      -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=9 -XX:C1MaxInlineSize=20
    resources:
      requests: {cpu: 250m, memory: 384Mi}
      limits: {memory: 640Mi}
    autoscaling: {enabled: false, maxReplicas: 6, targetCpuPercent: 70}
  workspace-service:
    replicas: 2
    javaOptions: >-
      -Xmx512m -Xms160m -Xmn96m -XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000
      -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=9 -XX:C1MaxInlineSize=20
    resources:
      requests: {cpu: 500m, memory: 512Mi}
      limits: {memory: 1280Mi}
    autoscaling: {enabled: false, maxReplicas: 6, targetCpuPercent: 70}
    database: {name: workspace, user: workspace}
  moderation-service:
    replicas: 2
    javaOptions: >-
      -Xmx256m -Xms112m -Xmn48m -XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000
      -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=9 -XX:C1MaxInlineSize=20
    resources:
      requests: {cpu: 250m, memory: 448Mi}
      limits: {memory: 640Mi}
    autoscaling: {enabled: false, maxReplicas: 4, targetCpuPercent: 70}
    database: {name: moderation, user: moderation}
  invite-service:
    replicas: 2
    javaOptions: >-
      -Xmx256m -Xms112m -Xmn48m -XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000
      -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=9 -XX:C1MaxInlineSize=20
    resources:
      requests: {cpu: 250m, memory: 448Mi}
      limits: {memory: 640Mi}
    autoscaling: {enabled: false, maxReplicas: 4, targetCpuPercent: 70}
    database: {name: invite, user: invite}

# These four values apply to every pod.
extraEnv: []
podAnnotations: {}
nodeSelector: {}
tolerations: []

service:
  # The type of the gateway's Service. The other three Services are always ClusterIP.
  type: ClusterIP

ingress:
  enabled: false
  className: ""
  host: ""
  tlsSecret: ""
  annotations: {}

httpRoute:
  enabled: false
  parentRefs: []
  hostnames: []

networkPolicy:
  enabled: true
  # The namespace whose pods may scrape metrics. Empty means none.
  monitoringNamespace: monitoring

monitoring:
  serviceMonitor: false
  prometheusRule: false
  # Creates a ConfigMap with the dashboard, which Grafana's sidecar picks up.
  dashboard: false
  # Labels for the three objects above, so that your Prometheus selects them.
  labels: {}

test:
  image: curlimages/curl:8.11.1
