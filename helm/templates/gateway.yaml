apiVersion: v1
kind: Service
metadata:
  {{- include "antiphon.metadata" (list . "gateway") | nindent 2 }}
spec:
  selector:
    {{- include "antiphon.selector" (list . "gateway") | nindent 4 }}
  ports:
    - {name: http, port: 8080, targetPort: http}
{{- if .Values.ingress.enabled }}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "antiphon.metadata" (list . "gateway") | nindent 2 }}
  annotations: {{ toJson .Values.ingress.annotations }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ . | quote }}
  {{- end }}
  {{- with .Values.ingress.tlsSecret }}
  tls:
    - {secretName: {{ . | quote }}, hosts: [{{ $.Values.ingress.host | quote }}]}
  {{- end }}
  rules:
    - host: {{ required "Set ingress.host when ingress.enabled is true." .Values.ingress.host | quote }}
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: {{ include "antiphon.name" . }}-gateway
                port: {name: http}
{{- end }}
