{{- if .Values.networkPolicy.enabled }}
{{- $callers := dict "workspace-service" (list "gateway" "moderation-service" "invite-service") "invite-service" (list "gateway" "moderation-service") "moderation-service" (list "gateway") }}
{{- range $module, $values := .Values.modules }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "gatehouse.metadata" (list $ $module) | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "gatehouse.selector" (list $ $module) | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - ports:
        - {port: 8080}
      {{- if ne $module "gateway" }}
      from:
        {{- range append (get $callers $module) "doctor" }}
        - podSelector:
            matchLabels:
              {{- include "gatehouse.selector" (list $ .) | nindent 14 }}
        {{- end }}
      {{- end }}
    {{- with $.Values.networkPolicy.monitoringNamespace }}
    - ports:
        - {port: 9000}
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: {{ . | quote }}
    {{- end }}
{{- end }}
{{- end }}
