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

{{/* This template and the next two take a list of the root context and a component's name. */}}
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

{{/* The fields that all pods share. The arguments are the root context and a numeric user id. Service links are off, because Spring would read their variables as Antiphon's settings. */}}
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

{{/* The security context of a container. The argument says whether the root file system is read-only. */}}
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
