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
  # Both are required.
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
  # A Secret whose `ca.crt` is trusted. Empty means the JVM's own authorities.
  caSecret: ""
  # Connections for each replica.
  poolSize: 16

kafka:
  # Required.
  bootstrapServers: ""
  securityProtocol: SASL_SSL
  saslMechanism: SCRAM-SHA-512
  # A Secret whose `ca.crt` is trusted. Empty means the JVM's own authorities.
  caSecret: ""
  topics:
    # If false, the services only check that the topics exist.
    create: true
    partitions: 6
    replicationFactor: 3
    # -1 means for ever.
    retentionDays: 7
    workspacesRetentionDays: -1

# Where clients reach the gateway, such as https://api.example.com.
publicUrl: ""
# Web origins, besides the gateway's own, whose pages may use it.
allowedOrigins: []
# The addresses or CIDR ranges of your ingress, whose X-Forwarded-For is believed.
trustedProxies: []
# For each gateway replica. 0 turns one off.
limits:
  userPerSecond: 200
  servicePerSecond: 20000
  addressPerSecond: 200
  liveConnectionsPerUser: 20
# For callers without a platform role. All but the first count in one workspace, and 0 turns one off.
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
  # For Auth0, which needs it in the sign-in request.
  audience: ""
roomAppId: gatehouse
activityRetentionDays: 90

log:
  requests: true

tracing:
  # An OTLP/HTTP collector, such as http://collector:4318. Empty turns tracing off.
  endpoint: ""
  sampleRatio: 0.1

# How long a stopping pod goes on serving, while traffic moves away from it.
shutdownDelaySeconds: 5

# docs/performance.md has the measurements behind these.
modules:
  gateway:
    replicas: 2
    javaOptions: -Xmx256m -Xms112m -Xmn48m -XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000
    resources:
      requests: {cpu: 250m, memory: 384Mi}
      limits: {memory: 640Mi}
    autoscaling: {enabled: false, maxReplicas: 6, targetCpuPercent: 70}
  workspace-service:
    replicas: 2
    javaOptions: -Xmx512m -Xms160m -Xmn96m -XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000
    resources:
      requests: {cpu: 500m, memory: 512Mi}
      limits: {memory: 1280Mi}
    autoscaling: {enabled: false, maxReplicas: 6, targetCpuPercent: 70}
    database: {name: workspace, user: workspace}
  moderation-service:
    replicas: 2
    javaOptions: -Xmx256m -Xms112m -Xmn48m -XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000
    resources:
      requests: {cpu: 250m, memory: 448Mi}
      limits: {memory: 640Mi}
    autoscaling: {enabled: false, maxReplicas: 4, targetCpuPercent: 70}
    database: {name: moderation, user: moderation}
  invite-service:
    replicas: 2
    javaOptions: -Xmx256m -Xms112m -Xmn48m -XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000
    resources:
      requests: {cpu: 250m, memory: 448Mi}
      limits: {memory: 640Mi}
    autoscaling: {enabled: false, maxReplicas: 4, targetCpuPercent: 70}
    database: {name: invite, user: invite}

# For every pod.
extraEnv: []
podAnnotations: {}
nodeSelector: {}
tolerations: []

service:
  # Of the gateway. The other three are always ClusterIP.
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
  # A ConfigMap that Grafana's sidecar picks up.
  dashboard: false
  # For those three, so that your Prometheus selects them.
  labels: {}

test:
  image: curlimages/curl:8.11.1
