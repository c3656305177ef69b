image:
  # Each image is <prefix>/<module>:<tag>. The default names images that you have built and loaded into the nodes, and
  # leads to no public registry. A released chart has its own images here, and pins them by digest.
  prefix: localhost/gatehouse
  # Empty means the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# The Secret with every credential. docs/deploying.md lists its keys.
existingSecret: gatehouse

auth:
  # Required. docs/identity.md has the values for each provider.
  issuer: ""
  # If empty, it is taken from the discovery document.
  jwksUrl: ""
  # Set it if the pods cannot reach the provider under its issuer's name.
  discoveryUrl: ""
  # A Secret whose `ca.crt` is trusted. If empty, the JVM's default certificate authorities are trusted.
  caSecret: ""
  audience: gatehouse
  audienceClaim: aud
  # Choose it before the first workspace is created. Afterwards, a change is refused unless previousUserIdClaim names the old one.
  userIdClaim: sub
  previousUserIdClaim: ""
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
  # The number of database connections for each replica. 0 means 16 for workspace-service and 6 for the other two.
  # modules.<service>.database.poolSize sets it for one service.
  poolSize: 0
  # More options for the JDBC URL, such as {sslcert: /etc/db/tls.crt}. With sslcert, also set caSecret or sslrootcert.
  jdbcOptions: {}

kafka:
  # Required.
  bootstrapServers: ""
  securityProtocol: SASL_SSL
  saslMechanism: SCRAM-SHA-512
  # A Secret whose `ca.crt` is trusted. If empty, the JVM's default certificate authorities are trusted.
  caSecret: ""
  # A Secret whose `client.properties` every Kafka client gets, for mTLS, OAUTHBEARER or tuning. Its other keys, such as
  # a key store, are files in /etc/gatehouse/kafka-client.
  propertiesSecret: ""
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
  # The sign-in's `resource` parameter, which Logto needs.
  resource: ""
  # Where the invite page sends someone who has joined. `{workspace_id}` in it stands for their workspace.
  chatUrl: ""
# The endpoints that events are posted to, by name. Each one's secret is the key `webhook-<name>-secret` of existingSecret.
#   chat:
#     url: https://chat.example.com/gatehouse
#     events: [ban.*, member.removed]
#     maxAgeHours: 144
webhooks: {}
# Who can see e-mail addresses in a new workspace: everyone, members or admins.
defaultWhoCanSeeEmails: admins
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
# and in less memory, and cost no measurable speed. Each module also takes an `extraEnv` of its own.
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

# These values apply to every pod.
extraEnv: []
extraEnvFrom: []
extraVolumes: []
extraVolumeMounts: []
podAnnotations: {}
podLabels: {}
nodeSelector: {}
tolerations: []
affinity: {}
priorityClassName: ""
# Set both to null where the platform picks the ids, as OpenShift does. The images run under any user.
podSecurityContext:
  runAsUser: 10001
  runAsGroup: 10001
# Spreads each module's replicas over zones as well as nodes. Every node must have a zone label.
spreadOverZones: false

# The pods never call Kubernetes. An account is useful only as a cloud or mesh identity.
serviceAccount:
  create: false
  # If empty, a created account is named after the release.
  name: ""
  annotations: {}

service:
  # The type of the gateway's Service. The other Services are always ClusterIP.
  type: ClusterIP
  # The gateway speaks plain HTTP. For 443, have the load balancer end TLS, by your cloud's annotations.
  port: 8080
  # These are the Service's own fields. With Local, the rate limits see each client's address.
  externalTrafficPolicy: ""
  loadBalancerClass: ""
  loadBalancerSourceRanges: []
  annotations: {}
  # Socket.IO's polling needs ClientIP. Empty means ClientIP, except on a LoadBalancer, where some clouds refuse it.
  sessionAffinity: ""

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
  # `helm test` runs each module's `doctor`. Given an image with curl, it also calls the API through the gateway's Service.
  image: ""
  # Annotations for the test's pods. Use them to keep a mesh from adding a sidecar that never ends.
  podAnnotations: {}
