{{/* What a module's Deployment and its doctor's Pod have in common. */}}

{{- define "gatehouse.serviceAccountName" -}}
{{ .Values.serviceAccount.name | default (ternary (include "gatehouse.name" .) "" .Values.serviceAccount.create) }}
{{- end }}

{{- define "gatehouse.podSettings" -}}
automountServiceAccountToken: false
enableServiceLinks: false
securityContext:
  {{- $fixed := dict "runAsNonRoot" true "seccompProfile" (dict "type" "RuntimeDefault") }}
  {{- range $name, $value := mergeOverwrite $fixed (.Values.podSecurityContext | default dict) }}
  {{- if not (kindIs "invalid" $value) }}
  {{- dict $name $value | toYaml | nindent 2 }}
  {{- end }}
  {{- end }}
{{- with .Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . | quote }}
  {{- end }}
{{- end }}
{{- with include "gatehouse.serviceAccountName" . }}
serviceAccountName: {{ . | quote }}
{{- end }}
{{- range $name := list "priorityClassName" "nodeSelector" "tolerations" "affinity" }}
{{- with get $.Values $name }}
{{ dict $name . | toYaml }}
{{- end }}
{{- end }}
{{- end }}

{{- define "gatehouse.containerSecurity" -}}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]
{{- end }}

{{/* The rest take a list: the root, and a module's name. */}}
{{- define "gatehouse.podLabels" -}}
{{ include "gatehouse.selector" . }}
{{- with omit ((first .).Values.podLabels | default dict) "app.kubernetes.io/name" "app.kubernetes.io/instance" "app.kubernetes.io/component" }}
{{ toYaml . }}
{{- end }}
{{- end }}

{{- define "gatehouse.image" -}}
{{- $image := (first .).Values.image -}}
{{- $name := printf "%s/%s:%s" $image.prefix (last .) (toString ($image.tag | default (first .).Chart.AppVersion)) -}}
{{ $name }}{{ with get ((first .).Files.Get "files/digests.yaml" | fromYaml) $name }}@{{ . }}{{ end }}
{{- end }}

{{- define "gatehouse.container" -}}
{{- $root := first . }}
{{- $module := last . }}
{{- $values := get $root.Values.modules $module }}
{{- $settings := printf "%s-settings" (include "gatehouse.name" $root) }}
{{- $hasKafkaFile := not (empty $root.Values.kafka.propertiesSecret) -}}
image: {{ include "gatehouse.image" . }}
imagePullPolicy: {{ $root.Values.image.pullPolicy }}
{{ include "gatehouse.containerSecurity" $root }}
envFrom:
  - configMapRef:
      name: {{ $settings }}
  {{- with $root.Values.extraEnvFrom }}
  {{- toYaml . | nindent 2 }}
  {{- end }}
env:
  - name: JDK_JAVA_OPTIONS
    value: {{ $values.javaOptions | quote }}
  - name: MALLOC_ARENA_MAX
    value: "2"
  {{- include "gatehouse.fromSecret" (list $root "GATEHOUSE_INTERNAL_SECRET" "internal-secret" false) | nindent 2 }}
  {{- if hasPrefix "SASL" $root.Values.kafka.securityProtocol }}
  {{- include "gatehouse.fromSecret" (list $root "GATEHOUSE_KAFKA_SASL_USERNAME" "kafka-username" $hasKafkaFile) | nindent 2 }}
  {{- include "gatehouse.fromSecret" (list $root "GATEHOUSE_KAFKA_SASL_PASSWORD" "kafka-password" $hasKafkaFile) | nindent 2 }}
  {{- end }}
  {{- if $values.database }}
  {{- range $variable, $key := dict "GATEHOUSE_DB_URL" "db-url" "GATEHOUSE_DB_USER" "db-user" }}
  - name: {{ $variable }}
    valueFrom:
      configMapKeyRef:
        name: {{ $settings }}
        key: {{ $module }}.{{ $key }}
  {{- end }}
  {{- with $values.database.poolSize }}
  - name: GATEHOUSE_DB_POOL_SIZE
    value: {{ int . | quote }}
  {{- end }}
  {{- include "gatehouse.fromSecret" (list $root "GATEHOUSE_DB_PASSWORD" (printf "%s-db-password" (trimSuffix "-service" $module)) false) | nindent 2 }}
  {{- end }}
  {{- if ne $module "gateway" }}
  {{- include "gatehouse.fromSecret" (list $root "GATEHOUSE_INTERNAL_OTHER_SECRET" "other-internal-secret" true) | nindent 2 }}
  {{- end }}
  {{- if eq $module "moderation-service" }}
  {{- include "gatehouse.fromSecret" (list $root "GATEHOUSE_ROOM_CLIENT_KEY" "room-client-key" true) | nindent 2 }}
  {{- end }}
  {{- if eq $module "gateway" }}
  {{- include "gatehouse.fromSecret" (list $root "GATEHOUSE_CONSOLE_CLIENT_SECRET" "console-client-secret" true) | nindent 2 }}
  {{- range $name, $webhook := $root.Values.webhooks }}
  {{- $prefix := printf "GATEHOUSE_WEBHOOKS_%s" ($name | upper | replace "-" "_") }}
  - name: {{ $prefix }}_URL
    value: {{ $webhook.url | replace "$" "$$" | quote }}
  {{- with $webhook.maxAgeHours }}
  - name: {{ $prefix }}_MAX_AGE_HOURS
    value: {{ int . | quote }}
  {{- end }}
  {{- with $webhook.events }}
  - name: {{ $prefix }}_EVENTS
    value: {{ join "," . | quote }}
  {{- end }}
  {{- include "gatehouse.fromSecret" (list $root (printf "%s_SECRET" $prefix) (printf "webhook-%s-secret" $name) false) | nindent 2 }}
  {{- end }}
  {{- end }}
  {{- with concat ($root.Values.extraEnv | default list) ($values.extraEnv | default list) }}
  {{- toYaml . | nindent 2 }}
  {{- end }}
resources:
  {{- toYaml $values.resources | nindent 2 }}
volumeMounts:
  - {name: tmp, mountPath: /tmp}
  {{- range $peer, $secret := include "gatehouse.authorities" . | fromYaml }}
  {{- if $secret }}
  - {name: {{ $peer }}-ca, mountPath: /etc/gatehouse/{{ $peer }}, readOnly: true}
  {{- end }}
  {{- end }}
  {{- if $hasKafkaFile }}
  - {name: kafka-client, mountPath: /etc/gatehouse/kafka-client, readOnly: true}
  {{- end }}
  {{- with $root.Values.extraVolumeMounts }}
  {{- toYaml . | nindent 2 }}
  {{- end }}
{{- end }}

{{- define "gatehouse.volumes" -}}
{{- $root := first . -}}
volumes:
  - name: tmp
    emptyDir: {sizeLimit: 1Gi}
  {{- range $peer, $secret := include "gatehouse.authorities" . | fromYaml }}
  {{- if $secret }}
  - name: {{ $peer }}-ca
    secret:
      secretName: {{ $secret | quote }}
      items:
        - {key: ca.crt, path: ca.crt}
  {{- end }}
  {{- end }}
  {{- with $root.Values.kafka.propertiesSecret }}
  - name: kafka-client
    secret:
      secretName: {{ . | quote }}
  {{- end }}
  {{- with $root.Values.extraVolumes }}
  {{- toYaml . | nindent 2 }}
  {{- end }}
{{- end }}

{{/* The Secret with the certificate authority of each peer that the module has. */}}
{{- define "gatehouse.authorities" -}}
{{- $values := (first .).Values -}}
auth: {{ $values.auth.caSecret | quote }}
kafka: {{ $values.kafka.caSecret | quote }}
{{- if ne (last .) "gateway" }}
postgres: {{ $values.postgres.caSecret | quote }}
{{- end }}
{{- end }}
