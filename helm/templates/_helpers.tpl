{{- define "antiphon.name" -}}
{{- ternary .Release.Name (printf "%s-antiphon" .Release.Name) (contains "antiphon" .Release.Name) | trunc 42 | trimSuffix "-" -}}
{{- end -}}

{{- define "antiphon.secret" -}}
{{- .Values.existingSecret | default (include "antiphon.name" .) -}}
{{- end -}}

{{- define "antiphon.release" -}}
app.kubernetes.io/name: antiphon
app.kubernetes.io/instance: {{ .Release.Name }}
{{- end -}}

{{/* This and the next two take a list of the root and a name. */}}
{{- define "antiphon.selector" -}}
{{ include "antiphon.release" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end -}}

{{- define "antiphon.metadata" -}}
{{- $root := first . -}}
name: {{ include "antiphon.name" $root }}-{{ last . }}
labels:
  {{- include "antiphon.selector" . | nindent 2 }}
  app.kubernetes.io/version: {{ $root.Chart.AppVersion | quote }}
  app.kubernetes.io/managed-by: {{ $root.Release.Service }}
{{- end -}}

{{- define "antiphon.image" -}}
{{- $root := first . -}}
image: {{ $root.Values.image.repository }}/{{ last . }}:{{ $root.Values.image.tag | default $root.Chart.AppVersion }}
imagePullPolicy: {{ $root.Values.image.pullPolicy }}
{{- end -}}

{{/* Takes the root and a user's id. Service links are off because their variables would be read as settings. */}}
{{- define "antiphon.pod" -}}
enableServiceLinks: false
automountServiceAccountToken: false
securityContext:
  runAsNonRoot: true
  runAsUser: {{ last . }}
  fsGroup: {{ last . }}
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile: {type: RuntimeDefault}
{{- with (first .).Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . | quote }}
  {{- end }}
{{- end }}
{{- end -}}

{{/* Takes whether the container's own files are read-only. */}}
{{- define "antiphon.confined" -}}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: {{ . }}
  capabilities: {drop: [ALL]}
{{- end -}}

{{- define "antiphon.innerUrl" -}}
http://{{ include "antiphon.name" . }}-gateway.{{ .Release.Namespace }}:8080
{{- end -}}

{{- define "antiphon.outerUrl" -}}
{{- if .Values.url -}}
{{ .Values.url }}
{{- else if .Values.ingress.enabled -}}
http{{ if .Values.ingress.tlsSecret }}s{{ end }}://{{ .Values.ingress.host }}
{{- end -}}
{{- end -}}
