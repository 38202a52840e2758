{{- if .Values.networkPolicy.enabled }}
# The pods of the release accept only the traffic that these three policies allow. The policies do not limit outgoing
# traffic. The setting outbound.allow limits the addresses that Antiphon calls.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "antiphon.metadata" (list . "inner") | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "antiphon.release" . | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels:
              {{- include "antiphon.release" . | nindent 14 }}
              antiphon/service: "true"
      ports: [{port: postgres}, {port: kafka}, {port: coffee-shop}, {port: bank}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "antiphon.metadata" (list . "gateway") | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "antiphon.selector" (list . "gateway") | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - from: {{ toJson .Values.networkPolicy.gatewayFrom }}
      ports: [{port: http}]
    - from:
        - podSelector:
            matchLabels:
              {{- include "antiphon.release" . | nindent 14 }}
      ports: [{port: http}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "antiphon.metadata" (list . "metrics") | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "antiphon.release" . | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - from: {{ toJson .Values.networkPolicy.metricsFrom }}
      ports: [{port: metrics}]
{{- end }}
