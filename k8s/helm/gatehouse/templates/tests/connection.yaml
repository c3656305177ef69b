{{- if .Values.test.image }}
apiVersion: v1
kind: Pod
metadata:
  {{- include "gatehouse.metadata" (list . "test") | nindent 2 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
    {{- with .Values.test.podAnnotations }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  restartPolicy: Never
  {{- include "gatehouse.podSettings" . | nindent 2 }}
  containers:
    - name: test
      image: {{ .Values.test.image | quote }}
      {{- include "gatehouse.containerSecurity" . | nindent 6 }}
      resources:
        requests: {cpu: 10m, memory: 16Mi}
        limits: {memory: 64Mi}
      env:
        - name: API
          value: http://{{ include "gatehouse.name" . }}-gateway:{{ int .Values.service.port }}
      # These need no token. The two "not found" answers come from the services' databases.
      command:
        - sh
        - -ec
        - |
          expect() { curl -sS --max-time 20 "$API$1" | grep -q "$2" || { echo "$1 did not answer $2"; exit 1; }; }
          expect /workspaces missing_token
          expect /invites/00000000000000000000000000000000 invite_not_found
          expect /files/00000000000000000000000000/download file_not_found
{{- end }}
