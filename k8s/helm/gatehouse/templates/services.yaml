{{- range $module, $values := .Values.modules }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "gatehouse.metadata" (list $ $module) | nindent 2 }}
  {{- with and (eq $module "gateway") $.Values.service.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- if eq $module "gateway" }}
  type: {{ $.Values.service.type }}
  sessionAffinity: {{ include "gatehouse.sessionAffinity" $ }}
  {{- range $name := list "externalTrafficPolicy" "loadBalancerClass" "loadBalancerSourceRanges" }}
  {{- with get $.Values.service $name }}
  {{- dict $name . | toYaml | nindent 2 }}
  {{- end }}
  {{- end }}
  {{- end }}
  selector:
    {{- include "gatehouse.selector" (list $ $module) | nindent 4 }}
  ports:
    - {name: http, port: {{ ternary (int $.Values.service.port) 8080 (eq $module "gateway") }}, targetPort: http}
{{- end }}
---
# For back ends in the cluster. Session affinity would send all of a busy chat server's requests to one gateway.
apiVersion: v1
kind: Service
metadata:
  {{- include "gatehouse.metadata" (list . "gateway-balanced") | nindent 2 }}
spec:
  selector:
    {{- include "gatehouse.selector" (list . "gateway") | nindent 4 }}
  ports:
    - {name: http, port: 8080, targetPort: http}
{{- if .Values.monitoring.serviceMonitor }}
---
# A Service of its own, so that a gateway of type LoadBalancer does not publish its management port.
apiVersion: v1
kind: Service
metadata:
  {{- include "gatehouse.metadata" (list . "metrics") | nindent 2 }}
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    {{- include "gatehouse.releaseSelector" . | nindent 4 }}
  ports:
    - {name: management, port: 9000, targetPort: management}
{{- end }}
