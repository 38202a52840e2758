{{- $named := list . "metrics" }}
apiVersion: v1
kind: Service
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
spec:
  clusterIP: None
  selector:
    {{- include "antiphon.release" . | nindent 4 }}
    antiphon/service: "true"
  ports:
    - {name: metrics, port: 9464, targetPort: metrics}
{{- if .Values.monitoring.enabled }}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
    {{- with .Values.monitoring.labels }}{{ toYaml . | nindent 4 }}{{ end }}
spec:
  selector:
    matchLabels:
      {{- include "antiphon.selector" $named | nindent 6 }}
  endpoints:
    - {port: metrics, path: /metrics, interval: 30s}
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
    {{- with .Values.monitoring.labels }}{{ toYaml . | nindent 4 }}{{ end }}
spec:
  {{- .Files.Get "files/alerts.yaml" | nindent 2 }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "antiphon.metadata" (list . "dashboard") | nindent 2 }}
    grafana_dashboard: "1"
data:
  antiphon.json: {{ .Files.Get "files/dashboard.json" | quote }}
{{- end }}
