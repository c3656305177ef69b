image: {prefix: registry.example.com/chat, tag: "1.0", pullSecrets: [pull]}
existingSecret: credentials
auth:
  issuer: https://id.example.com
  jwksUrl: https://id.example.com/keys
  discoveryUrl: https://idp.internal/.well-known/openid-configuration
  caSecret: auth-ca
  rolesClaim: realm_access.roles
  audienceClaim: client_id
  userIdClaim: uid
  previousUserIdClaim: sub
postgres: {host: db.example.com, port: 6432, caSecret: postgres-ca, jdbcOptions: {options: -c work_mem=8MB, prepareThreshold: 1000000}}
kafka: {bootstrapServers: "a.example.com:9093,b.example.com:9093", caSecret: kafka-ca, propertiesSecret: kafka-client, topics: {create: false}}
publicUrl: https://api.example.com
allowedOrigins: ["https://app.example.com", "http://localhost:5173"]
trustedProxies: [10.0.0.0/8]
limits: {userPerSecond: 0}
tracing: {endpoint: "http://collector:4318", sampleRatio: 0.5}
modules:
  gateway: {autoscaling: {enabled: true}}
  workspace-service: {replicas: 3, database: {host: big.example.com, poolSize: 24}}
  invite-service: {replicas: 0}
extraEnv: [{name: TZ, value: UTC}]
extraEnvFrom: [{secretRef: {name: more}}]
extraVolumes: [{name: db-client, secret: {secretName: db-client}}]
extraVolumeMounts: [{name: db-client, mountPath: /etc/db}]
podAnnotations: {team: chat}
podLabels: {tier: back-end}
podSecurityContext: {runAsUser: null, runAsGroup: null}
priorityClassName: high
spreadOverZones: true
affinity:
  nodeAffinity:
    requiredDuringSchedulingIgnoredDuringExecution:
      nodeSelectorTerms: [{matchExpressions: [{key: gpu, operator: DoesNotExist}]}]
serviceAccount: {create: true, annotations: {role: chat}}
service: {annotations: {balancer: internal}}
test: {image: registry.example.com/curl}
nodeSelector: {pool: general}
tolerations: [{key: spot, operator: Exists}]
ingress: {enabled: true, className: nginx, host: api.example.com, tlsSecret: api-tls, annotations: {a: b}}
monitoring: {serviceMonitor: true, prometheusRule: true, dashboard: true, labels: {release: prometheus}}
webhooks:
  chat: {url: "https://chat.example.com/gatehouse"}
  audit-eu: {url: "http://audit:8080", events: ["ban.*", report.created]}
