{{/* Short enough that every module's name fits after it. */}}
{{- define "gatehouse.name" -}}
{{- ternary .Release.Name (printf "%s-gatehouse" .Release.Name) (contains "gatehouse" .Release.Name) | trunc 44 | trimSuffix "-" -}}
{{- end }}

{{- define "gatehouse.releaseSelector" -}}
app.kubernetes.io/name: gatehouse
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{/* The rest take a list: the root, and a module's name. */}}
{{- define "gatehouse.selector" -}}
{{ include "gatehouse.releaseSelector" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "gatehouse.metadata" -}}
name: {{ include "gatehouse.name" (first .) }}-{{ last . }}
labels:
  {{- include "gatehouse.selector" . | nindent 2 }}
{{- end }}

{{/* Takes a list: the root, a variable, a key of the Secret, and whether that key may be absent. */}}
{{- define "gatehouse.fromSecret" -}}
- name: {{ index . 1 }}
  valueFrom:
    secretKeyRef:
      name: {{ (first .).Values.existingSecret | quote }}
      key: {{ index . 2 }}
      optional: {{ or (last .) (hasKey (first .) "isDoctor") }}
{{- end }}

{{- define "gatehouse.sessionAffinity" -}}
{{ .Values.service.sessionAffinity | default (ternary "None" "ClientIP" (eq .Values.service.type "LoadBalancer")) }}
{{- end }}

{{/*
The most connections that the services open during an upgrade. Each has one replica more than usual, and four
connections for a pod that is migrating while another is still stopping. 16 and 6 are the services' own defaults.
*/}}
{{- define "gatehouse.connections" -}}
{{- $total := 0 }}
{{- range $module, $values := .Values.modules }}
{{- if and $values.database (int $values.replicas) }}
{{- $pool := $values.database.poolSize | default $.Values.postgres.poolSize | default (ternary 16 6 (eq $module "workspace-service")) }}
{{- $replicas := ternary (max $values.replicas $values.autoscaling.maxReplicas) $values.replicas $values.autoscaling.enabled }}
{{- $total = add $total (mul (add1 $replicas) $pool) 4 }}
{{- end }}
{{- end }}
{{- $total }}
{{- end }}
