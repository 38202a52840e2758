# With no values this is a trial: one of each service, a small Postgres and Kafka, and the examples. See docs/operating/deployment.md.

image:
  # Each image is REPOSITORY/NAME:TAG, as `docker compose build` names them.
  repository: antiphon
  # By default the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# The gateway's URL as remote skills and browsers reach it. By default the ingress's, or else the one within the cluster.
url: ""

# A secret of your own, with the keys that docs/operating/deployment.md lists. Without one the chart generates one, and keeps it.
existingSecret: ""

# Any setting of docs/operating/operations.md, for all services, such as limits.requests-per-second: 500.
settings: {}

# For each service, unless it has its own under services.
defaults:
  replicas: 1
  resources:
    requests: {cpu: 100m, memory: 512Mi}
    limits: {memory: 768Mi}
  autoscaling:
    enabled: false
    minReplicas: 2
    # More instances than messaging.partitions take no work.
    maxReplicas: 6
    cpuPercent: 70
  env: []
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []

services:
  gateway:
    resources:
      limits: {memory: 1Gi}
  dialog:
    resources:
      requests: {cpu: 250m, memory: 768Mi}
      limits: {memory: 1536Mi}
  events: {}
  alerts: {}
  lists: {}
  tasks: {}

postgres:
  # The JDBC URL of your own, on which files/roles.sql or its like has been run. Without it a small one is bundled.
  url: ""
  image: postgres:17
  storage: 8Gi

kafka:
  # Your own. Without it a small one is bundled.
  bootstrapServers: ""
  securityProtocol: PLAINTEXT
  # Such as SCRAM-SHA-512. The secret's kafka-jaas-config then has the credentials.
  saslMechanism: ""
  # A secret with ca.crt, where the brokers' certificates are not from a public authority.
  caSecret: ""
  # A secret with tls.crt and tls.key, in PKCS #8, for mutual TLS.
  clientSecret: ""
  image: apache/kafka:4.1.0
  storage: 8Gi

# Images with a shell that hold Java skills as /skills/PARTNER/SKILL.jar.
javaSkills: []

examples:
  enabled: true

ingress:
  enabled: false
  className: ""
  host: ""
  tlsSecret: ""
  annotations: {}

networkPolicy:
  enabled: true
  # Who may reach the gateway, and who the metrics, as peers of a NetworkPolicy. Empty is anyone.
  gatewayFrom: []
  metricsFrom:
    - namespaceSelector: {}

monitoring:
  # A ServiceMonitor and a PrometheusRule, which need the Prometheus Operator, and a dashboard for Grafana's sidecar.
  enabled: false
  labels: {}
