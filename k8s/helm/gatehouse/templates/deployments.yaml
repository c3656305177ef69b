{{- range $module, $values := .Values.modules }}
{{- $this := list $ $module }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "gatehouse.metadata" $this | nindent 2 }}
spec:
  {{- if not (and $values.autoscaling.enabled (int $values.replicas)) }}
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
        {{- include "gatehouse.podLabels" $this | nindent 8 }}
      annotations:
        checksum/settings: {{ include (print $.Template.BasePath "/settings.yaml") $ | sha256sum }}
        {{- with $.Values.podAnnotations }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
    spec:
      {{- include "gatehouse.podSettings" $ | nindent 6 }}
      terminationGracePeriodSeconds: {{ add $.Values.shutdownDelaySeconds 30 }}
      topologySpreadConstraints:
        {{- range compact (list "kubernetes.io/hostname" (and $.Values.spreadOverZones "topology.kubernetes.io/zone")) }}
        - maxSkew: 1
          topologyKey: {{ . }}
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "gatehouse.selector" $this | nindent 14 }}
        {{- end }}
      containers:
        - name: {{ $module }}
          {{- include "gatehouse.container" $this | nindent 10 }}
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          startupProbe:
            httpGet: {path: /q/health/started, port: management}
            periodSeconds: 2
            timeoutSeconds: 5
            {{- /* A service opens its ports only once it has its database and has migrated it, which may take any time. */}}
            failureThreshold: {{ ternary 2147483647 150 (hasKey $values "database") }}
          readinessProbe:
            httpGet: {path: /q/health/ready, port: management}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: management}
            periodSeconds: 10
            timeoutSeconds: 5
      {{- include "gatehouse.volumes" $this | nindent 6 }}
{{- end }}
