{{- /* The doctor starts without the Secret's keys, so that it can say which one is missing. */}}
{{- $doctor := dict "Values" .Values "Release" .Release "Chart" .Chart "Files" .Files "isDoctor" true }}
{{- range $module, $values := .Values.modules }}
---
apiVersion: v1
kind: Pod
metadata:
  name: {{ include "gatehouse.name" $ }}-doctor-{{ trimSuffix "-service" $module }}
  labels:
    {{- include "gatehouse.podLabels" (list $ "doctor") | nindent 4 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
    {{- /* Helm stops at the first failure, and every other module fails when workspace-service does. */}}
    helm.sh/hook-weight: {{ get (dict "workspace-service" "-3" "invite-service" "-2" "moderation-service" "-1") $module | default "0" | quote }}
    {{- with merge (dict) ($.Values.test.podAnnotations | default dict) ($.Values.podAnnotations | default dict) }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  restartPolicy: Never
  {{- include "gatehouse.podSettings" $ | nindent 2 }}
  containers:
    - name: doctor
      args: [doctor]
      {{- include "gatehouse.container" (list $doctor $module) | nindent 6 }}
  {{- include "gatehouse.volumes" (list $ $module) | nindent 2 }}
{{- end }}
