{{- if and (or .Values.postgres.url .Values.kafka.saslMechanism) (not .Values.existingSecret) }}
{{- fail "When you set postgres.url or kafka.saslMechanism, also set existingSecret to the name of a Secret that has the credentials." }}
{{- end }}
{{- if not .Values.existingSecret }}
{{- $kept := (lookup "v1" "Secret" .Release.Namespace (include "antiphon.secret" .)).data | default dict }}
apiVersion: v1
kind: Secret
metadata:
  name: {{ include "antiphon.secret" . }}
  labels:
    {{- include "antiphon.release" . | nindent 4 }}
  annotations:
    # The volumes remain after the release is uninstalled, and their data cannot be read without this Secret.
    helm.sh/resource-policy: keep
data:
  {{- range list "secret" "admin-key" "postgres-password" "gateway-password" "dialog-password" "events-password" "alerts-password" "lists-password" "tasks-password" }}
  {{ . }}: {{ get $kept . | default (randAlphaNum 48 | b64enc) | quote }}
  {{- end }}
{{- end }}
