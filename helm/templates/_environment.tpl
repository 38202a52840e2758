{{/* An environment variable from a Secret. The arguments are the variable's name, the Secret's name, the key, and whether the key is optional. */}}
{{- define "antiphon.fromSecret" }}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef: {name: {{ index . 1 | quote }}, key: {{ index . 2 }}, optional: {{ index . 3 }}}
{{- end -}}

{{/* The environment variables of one service. The arguments are the root context, the service's name and the service's values. */}}
{{- define "antiphon.environment" -}}
{{- $root := index . 0 -}}
{{- $service := index . 1 -}}
{{- $own := index . 2 -}}
{{- $name := include "antiphon.name" $root -}}
{{- $secret := include "antiphon.secret" $root -}}
{{- $kafka := $root.Values.kafka -}}

{{- $settings := dict "metrics.port" 9464 -}}
{{- if $root.Values.examples.enabled -}}
  {{- $_ := set $settings "outbound.allow" (printf "public,%s-examples" $name) -}}
{{- end -}}
{{- if eq $service "dialog" -}}
  {{- $url := include "antiphon.outerUrl" $root -}}
  {{- $_ := set $settings "url" ($url | default (include "antiphon.innerUrl" $root)) -}}
  {{- $_ := set $settings "public-url" ($url | default "http://localhost:8080") -}}
  {{- $_ := set $settings "skills.java-folder" "/skills" -}}
  {{- if or ($root.Values.sentenceModels).image ($root.Values.sentenceModels).existingClaim -}}
    {{- $_ := set $settings "nlu.model-folder" "/sentence-models" -}}
  {{- end -}}
{{- end -}}
{{- range $given := list $root.Values.settings ($own.settings | default dict) -}}
  {{- range $key, $value := $given }}{{ $_ := set $settings $key $value }}{{ end -}}
{{- end -}}

- name: SPRING_DATASOURCE_URL
  value: {{ $root.Values.postgres.url | default (printf "jdbc:postgresql://%s-postgres/postgres" $name) | quote }}
- name: SPRING_DATASOURCE_USERNAME
  value: antiphon_{{ $service }}
{{- include "antiphon.fromSecret" (list "SPRING_DATASOURCE_PASSWORD" $secret (printf "%s-password" $service) false) }}
- name: SPRING_KAFKA_BOOTSTRAP_SERVERS
  value: {{ $kafka.bootstrapServers | default (printf "%s-kafka:9092" $name) | quote }}
- name: SPRING_KAFKA_SECURITY_PROTOCOL
  value: {{ $kafka.securityProtocol }}
{{- with $kafka.saslMechanism }}
- name: SPRING_KAFKA_PROPERTIES_SASL_MECHANISM
  value: {{ . | quote }}
{{- include "antiphon.fromSecret" (list "SPRING_KAFKA_PROPERTIES_SASL_JAAS_CONFIG" $secret "kafka-jaas-config" false) }}
{{- end }}
{{- with $kafka.caSecret }}
- name: SPRING_KAFKA_SSL_TRUSTSTORETYPE
  value: PEM
{{- include "antiphon.fromSecret" (list "SPRING_KAFKA_SSL_TRUSTSTORECERTIFICATES" . "ca.crt" false) }}
{{- end }}
{{- with $kafka.clientSecret }}
- name: SPRING_KAFKA_SSL_KEYSTORETYPE
  value: PEM
{{- include "antiphon.fromSecret" (list "SPRING_KAFKA_SSL_KEYSTORECERTIFICATECHAIN" . "tls.crt" false) }}
{{- include "antiphon.fromSecret" (list "SPRING_KAFKA_SSL_KEYSTOREKEY" . "tls.key" false) }}
{{- end }}
{{- include "antiphon.fromSecret" (list "ANTIPHON_SECRET" $secret "secret" false) }}
{{- include "antiphon.fromSecret" (list "ANTIPHON_OTHER_SECRETS" $secret "other-secrets" true) }}
{{- if eq $service "gateway" }}
{{- include "antiphon.fromSecret" (list "ANTIPHON_ADMIN_KEY" $secret "admin-key" false) }}
{{- include "antiphon.fromSecret" (list "ANTIPHON_OTHER_ADMIN_KEYS" $secret "other-admin-keys" true) }}
{{- end }}
{{- if and (eq $service "dialog") $root.Values.examples.enabled }}
- name: ANTIPHON_SKILL__DEFAULT__BANK_BALANCE__BACKEND
  value: http://{{ $name }}-examples:8090
{{- end }}
{{- range $key, $value := $settings }}
- name: ANTIPHON_{{ $key | upper | replace "." "_" | replace "-" "_" }}
  {{- /* A value that is not a string is written as JSON, because Helm would otherwise write a large number with an exponent. */}}
  value: {{ ternary $value (toJson $value) (kindIs "string" $value) | quote }}
{{- end }}
{{- with $own.env }}
{{ toYaml . }}
{{- end }}
{{- end -}}
