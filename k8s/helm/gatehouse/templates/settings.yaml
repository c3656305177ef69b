{{- $name := include "gatehouse.name" . -}}
{{- $kafka := .Values.kafka -}}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "gatehouse.metadata" (list . "settings") | nindent 2 }}
data:
  GATEHOUSE_AUTH_ISSUER: {{ required "Set auth.issuer" .Values.auth.issuer | quote }}
  {{- range $value := list "jwksUrl" "discoveryUrl" "audienceClaim" "userIdClaim" "previousUserIdClaim" }}
  {{- with get $.Values.auth $value }}
  GATEHOUSE_AUTH_{{ snakecase $value | upper }}: {{ . | quote }}
  {{- end }}
  {{- end }}
  {{- if .Values.auth.caSecret }}
  GATEHOUSE_AUTH_CA_FILE: /etc/gatehouse/auth/ca.crt
  {{- end }}
  GATEHOUSE_AUTH_AUDIENCE: {{ .Values.auth.audience | quote }}
  GATEHOUSE_AUTH_ROLES_CLAIM: {{ .Values.auth.rolesClaim | quote }}
  GATEHOUSE_AUTH_ASSUME_EMAIL_VERIFIED: {{ .Values.auth.assumeEmailVerified | quote }}
  {{- $tls := "" }}
  {{- if .Values.postgres.caSecret }}
  {{- $tls = "&sslrootcert=/etc/gatehouse/postgres/ca.crt" }}
  {{- else if and (hasPrefix "verify" .Values.postgres.sslMode) (not (pick (.Values.postgres.jdbcOptions | default dict) "sslcert" "sslkey" "sslrootcert")) }}
  {{- /* This factory trusts the JVM's authorities, but ignores those three options. */}}
  {{- $tls = "&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory" }}
  {{- end }}
  {{- $options := "" }}
  {{- range $option, $value := .Values.postgres.jdbcOptions }}
  {{- $text := ternary (int64 $value) $value (kindIs "float64" $value) | toString }}
  {{- $options = printf "%s&%s=%s" $options (urlquery $option) (urlquery $text) }}
  {{- end }}
  {{- range $module, $values := .Values.modules }}
  {{- with $values.database }}
  {{ $module }}.db-url: "jdbc:postgresql://{{ required "Set postgres.host" (.host | default $.Values.postgres.host) }}:{{ int $.Values.postgres.port }}/{{ .name }}?sslmode={{ $.Values.postgres.sslMode }}{{ $tls }}{{ $options }}"
  {{ $module }}.db-user: {{ .user | quote }}
  {{- end }}
  {{- end }}
  {{- with int .Values.postgres.poolSize }}
  {{- if eq . 1 }}{{ fail "Set postgres.poolSize to 2 or more, or to 0" }}{{ end }}
  GATEHOUSE_DB_POOL_SIZE: {{ . | quote }}
  {{- end }}
  GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS: {{ required "Set kafka.bootstrapServers" $kafka.bootstrapServers | quote }}
  GATEHOUSE_KAFKA_SECURITY_PROTOCOL: {{ $kafka.securityProtocol | quote }}
  GATEHOUSE_KAFKA_SASL_MECHANISM: {{ $kafka.saslMechanism | quote }}
  {{- if $kafka.caSecret }}
  GATEHOUSE_KAFKA_CA_FILE: /etc/gatehouse/kafka/ca.crt
  {{- end }}
  {{- if $kafka.propertiesSecret }}
  GATEHOUSE_KAFKA_PROPERTIES_FILE: /etc/gatehouse/kafka-client/client.properties
  {{- else if eq $kafka.saslMechanism "OAUTHBEARER" }}
  {{- fail "Set kafka.propertiesSecret, which OAUTHBEARER needs" }}
  {{- end }}
  GATEHOUSE_KAFKA_CREATE_TOPICS: {{ $kafka.topics.create | quote }}
  GATEHOUSE_KAFKA_PARTITIONS: {{ int $kafka.topics.partitions | quote }}
  GATEHOUSE_KAFKA_REPLICATION_FACTOR: {{ int $kafka.topics.replicationFactor | quote }}
  GATEHOUSE_KAFKA_RETENTION_DAYS: {{ int $kafka.topics.retentionDays | quote }}
  GATEHOUSE_KAFKA_WORKSPACES_RETENTION_DAYS: {{ int $kafka.topics.workspacesRetentionDays | quote }}
  GATEHOUSE_WORKSPACE_SERVICE_URL: http://{{ $name }}-workspace-service:8080
  GATEHOUSE_MODERATION_SERVICE_URL: http://{{ $name }}-moderation-service:8080
  GATEHOUSE_INVITE_SERVICE_URL: http://{{ $name }}-invite-service:8080
  {{- with .Values.publicUrl }}
  GATEHOUSE_PUBLIC_URL: {{ . | quote }}
  {{- end }}
  {{- $lists := dict "ALLOWED_ORIGINS" .Values.allowedOrigins "TRUSTED_PROXIES" .Values.trustedProxies "AUTH_PLATFORM_ADMINS" .Values.auth.platformAdmins "AUTH_PLATFORM_SERVICES" .Values.auth.platformServices }}
  {{- range $setting, $items := $lists }}
  {{- with $items }}
  GATEHOUSE_{{ $setting }}: {{ join "," . | quote }}
  {{- end }}
  {{- end }}
  GATEHOUSE_RATE_LIMIT_PER_SECOND: {{ int .Values.limits.userPerSecond | quote }}
  GATEHOUSE_RATE_LIMIT_SERVICE_PER_SECOND: {{ int .Values.limits.servicePerSecond | quote }}
  GATEHOUSE_RATE_LIMIT_ADDRESS_PER_SECOND: {{ int .Values.limits.addressPerSecond | quote }}
  GATEHOUSE_LIVE_CONNECTIONS_PER_USER: {{ int .Values.limits.liveConnectionsPerUser | quote }}
  {{- range $quota, $limit := .Values.quotas }}
  GATEHOUSE_QUOTA_{{ snakecase $quota | upper }}: {{ int $limit | quote }}
  {{- end }}
  {{- with .Values.console }}
  GATEHOUSE_CONSOLE_ENABLED: {{ .enabled | quote }}
  GATEHOUSE_CONSOLE_CLIENT_ID: {{ .clientId | quote }}
  GATEHOUSE_CONSOLE_SCOPE: {{ .scope | quote }}
  {{- with .audience }}
  GATEHOUSE_CONSOLE_AUDIENCE: {{ . | quote }}
  {{- end }}
  {{- with .resource }}
  GATEHOUSE_CONSOLE_RESOURCE: {{ . | quote }}
  {{- end }}
  {{- with .chatUrl }}
  GATEHOUSE_CONSOLE_CHAT_URL: {{ . | quote }}
  {{- end }}
  {{- end }}
  GATEHOUSE_DEFAULT_WHO_CAN_SEE_EMAILS: {{ .Values.defaultWhoCanSeeEmails | quote }}
  GATEHOUSE_ROOM_APP_ID: {{ .Values.roomAppId | quote }}
  GATEHOUSE_ACTIVITY_RETENTION_DAYS: {{ int .Values.activityRetentionDays | quote }}
  GATEHOUSE_LOG_JSON: "true"
  GATEHOUSE_LOG_REQUESTS: {{ .Values.log.requests | quote }}
  {{- with .Values.tracing.endpoint }}
  GATEHOUSE_TRACING_ENDPOINT: {{ . | quote }}
  GATEHOUSE_TRACING_SAMPLE_RATIO: {{ $.Values.tracing.sampleRatio | quote }}
  {{- end }}
  GATEHOUSE_SHUTDOWN_DELAY_SECONDS: {{ int .Values.shutdownDelaySeconds | quote }}
