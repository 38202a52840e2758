# Every feature of the chart at once.
image: {repository: registry.example.com/antiphon, tag: "1", pullSecrets: [registry]}
existingSecret: antiphon-secrets
settings:
  limits.requests-per-second: 0
  messaging.max-in-flight: 1000000
  traces.endpoint: http://collector:4318/v1/traces
defaults:
  replicas: 2
  nodeSelector: {pool: skills}
  tolerations: [{key: skills, operator: Exists}]
services:
  gateway:
    autoscaling: {enabled: true, maxReplicas: 6}
  dialog:
    settings: {skills.timeout: 5s}
    env: [{name: SPRING_DATASOURCE_HIKARI_MAXIMUMPOOLSIZE, value: "8"}]
postgres: {url: "jdbc:postgresql://db.example.com/antiphon?sslmode=require"}
kafka:
  bootstrapServers: k1.example.com:9093,k2.example.com:9093
  securityProtocol: SASL_SSL
  saslMechanism: SCRAM-SHA-512
  caSecret: kafka-ca
  clientSecret: kafka-client
javaSkills: [registry.example.com/our-skills:3]
sentenceModels: {image: registry.example.com/sentence-models:1}
examples: {enabled: false}
ingress: {enabled: true, className: nginx, host: skills.example.com, tlsSecret: skills-tls}
networkPolicy:
  gatewayFrom: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: ingress}}}]
monitoring: {enabled: true, labels: {release: prometheus}}
