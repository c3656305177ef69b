{{- $settings := printf "%s-settings" (include "gatehouse.name" .) }}
{{- range $module, $values := .Values.modules }}
{{- $this := list $ $module }}
{{- $authorities := dict "kafka" $.Values.kafka.caSecret "postgres" (ternary $.Values.postgres.caSecret "" (hasKey $values "database")) }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "gatehouse.metadata" $this | nindent 2 }}
spec:
  {{- if not $values.autoscaling.enabled }}
  replicas: {{ int $values.replicas }}
  {{- end }}
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  selector:
    matchLabels:
      {{- include "gatehouse.selector" $this | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "gatehouse.selector" $this | nindent 8 }}
      annotations:
        checksum/settings: {{ include (print $.Template.BasePath "/settings.yaml") $ | sha256sum }}
        {{- with $.Values.podAnnotations }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
    spec:
      {{- include "gatehouse.podSecurity" $ | nindent 6 }}
      terminationGracePeriodSeconds: {{ add $.Values.shutdownDelaySeconds 30 }}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "gatehouse.selector" $this | nindent 14 }}
      {{- with $.Values.nodeSelector }}
      nodeSelector:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      {{- with $.Values.tolerations }}
      tolerations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      containers:
        - name: {{ $module }}
          image: {{ $.Values.image.prefix }}/{{ $module }}:{{ $.Values.image.tag | default $.Chart.AppVersion }}
          imagePullPolicy: {{ $.Values.image.pullPolicy }}
          {{- include "gatehouse.containerSecurity" $ | nindent 10 }}
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          envFrom:
            - configMapRef:
                name: {{ $settings }}
          env:
            - name: JDK_JAVA_OPTIONS
              value: {{ $values.javaOptions | quote }}
            - name: MALLOC_ARENA_MAX
              value: "2"
            {{- include "gatehouse.fromSecret" (list $ "GATEHOUSE_INTERNAL_SECRET" "internal-secret" false) | nindent 12 }}
            {{- if hasPrefix "SASL" $.Values.kafka.securityProtocol }}
            {{- include "gatehouse.fromSecret" (list $ "GATEHOUSE_KAFKA_SASL_USERNAME" "kafka-username" false) | nindent 12 }}
            {{- include "gatehouse.fromSecret" (list $ "GATEHOUSE_KAFKA_SASL_PASSWORD" "kafka-password" false) | nindent 12 }}
            {{- end }}
            {{- if $values.database }}
            {{- range $variable, $key := dict "GATEHOUSE_DB_URL" "db-url" "GATEHOUSE_DB_USER" "db-user" }}
            - name: {{ $variable }}
              valueFrom:
                configMapKeyRef:
                  name: {{ $settings }}
                  key: {{ $module }}.{{ $key }}
            {{- end }}
            {{- include "gatehouse.fromSecret" (list $ "GATEHOUSE_DB_PASSWORD" (printf "%s-db-password" (trimSuffix "-service" $module)) false) | nindent 12 }}
            {{- end }}
            {{- if eq $module "workspace-service" }}
            {{- include "gatehouse.fromSecret" (list $ "GATEHOUSE_INTERNAL_OTHER_SECRET" "other-internal-secret" true) | nindent 12 }}
            {{- end }}
            {{- if eq $module "moderation-service" }}
            {{- include "gatehouse.fromSecret" (list $ "GATEHOUSE_ROOM_CLIENT_KEY" "room-client-key" true) | nindent 12 }}
            {{- end }}
            {{- if eq $module "gateway" }}
            {{- include "gatehouse.fromSecret" (list $ "GATEHOUSE_CONSOLE_CLIENT_SECRET" "console-client-secret" true) | nindent 12 }}
            {{- range $name, $webhook := $.Values.webhooks }}
            {{- $prefix := printf "GATEHOUSE_WEBHOOKS_%s" ($name | upper | replace "-" "_") }}
            - name: {{ $prefix }}_URL
              value: {{ $webhook.url | replace "$" "$$" | quote }}
            {{- with $webhook.events }}
            - name: {{ $prefix }}_EVENTS
              value: {{ join "," . | quote }}
            {{- end }}
            {{- include "gatehouse.fromSecret" (list $ (printf "%s_SECRET" $prefix) (printf "webhook-%s-secret" $name) false) | nindent 12 }}
            {{- end }}
            {{- end }}
            {{- with $.Values.extraEnv }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          startupProbe:
            httpGet: {path: /q/health/started, port: management}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 150
          readinessProbe:
            httpGet: {path: /q/health/ready, port: management}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: management}
            periodSeconds: 10
            timeoutSeconds: 5
          resources:
            {{- toYaml $values.resources | nindent 12 }}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            {{- range $store, $secret := $authorities }}
            {{- if $secret }}
            - {name: {{ $store }}-ca, mountPath: /etc/gatehouse/{{ $store }}, readOnly: true}
            {{- end }}
            {{- end }}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}
        {{- range $store, $secret := $authorities }}
        {{- if $secret }}
        - name: {{ $store }}-ca
          secret:
            secretName: {{ $secret | quote }}
            items:
              - {key: ca.crt, path: ca.crt}
        {{- end }}
        {{- end }}
{{- end }}
