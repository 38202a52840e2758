{{- if and (or .Values.postgres.url .Values.kafka.saslMechanism) (not .Values.existingSecret) }}
{{- fail "With your own Postgres or with SASL, set existingSecret to a secret that has the credentials." }}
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
    # The data outlives the release, and cannot be read without it.
    helm.sh/resource-policy: keep
data:
  {{- range list "secret" "admin-key" "postgres-password" "gateway-password" "dialog-password" "events-password" "alerts-password" "lists-password" "tasks-password" }}
  {{ . }}: {{ get $kept . | default (randAlphaNum 48 | b64enc) | quote }}
  {{- end }}
{{- end }}
