# The default values install a trial: one instance of each service, a small Postgres and Kafka, and the example skills.
# docs/operating/deployment.md shows the values for production.

image:
  # The name of each image is REPOSITORY/NAME:TAG. The defaults match the images that `docker compose build` creates.
  repository: antiphon
  # If the tag is empty, the chart's appVersion is used.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# The URL at which remote skills and browsers reach the gateway. If it is empty, the URL of the ingress is used. Without an
# ingress, skills get the gateway's URL inside the cluster, and links for browsers use http://localhost:8080.
url: ""

# The name of your own Secret, with the keys that docs/operating/deployment.md lists. If it is empty, the chart generates
# a Secret, and keeps that Secret when you uninstall the release.
existingSecret: ""

# Settings for all services, for example `limits.requests-per-second: 500`. docs/operating/operations.md lists them.
settings: {}

# These values apply to every service. You can override them for one service under `services`.
defaults:
  replicas: 1
  resources:
    requests: {cpu: 100m, memory: 512Mi}
    limits: {memory: 768Mi}
  autoscaling:
    enabled: false
    minReplicas: 2
    # Instances beyond the setting messaging.partitions get no work from Kafka.
    maxReplicas: 6
    cpuPercent: 70
  env: []
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []

# Each service accepts the same values as `defaults`, and also `settings` for that service alone.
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
  # The JDBC URL of your own database. It must have a role and a schema for each service, as files/roles.sql creates
  # them. If the URL is empty, the chart installs a small Postgres with the image and the storage below.
  url: ""
  image: postgres:17
  storage: 8Gi

kafka:
  # The brokers of your own Kafka. If this is empty, the chart installs a small Kafka with the image and the storage below.
  bootstrapServers: ""
  securityProtocol: PLAINTEXT
  # For example SCRAM-SHA-512. Put the credentials in the key kafka-jaas-config of existingSecret.
  saslMechanism: ""
  # The name of a Secret with the key ca.crt. You need it if the brokers' certificates are not from a public authority.
  caSecret: ""
  # For mutual TLS, the name of a Secret with the keys tls.crt and tls.key. The private key must be in PKCS #8 format.
  clientSecret: ""
  image: apache/kafka:4.1.0
  storage: 8Gi

# Images that contain Java skills as /skills/PARTNER/SKILL.jar. The jars are copied into the pods of dialog-service, so
# each image must have the `cp` command.
javaSkills: []

# The optional sentence models for dialog-service, in a folder that `antiphon nlu pull --folder` has filled. Set one of the two
# values, and raise the memory of services.dialog as docs/skills/sentence-models.md describes.
sentenceModels:
  # An image that has the folder as /sentence-models. The folder is copied into each pod, so the image must have the `cp` command.
  image: ""
  # The name of a PersistentVolumeClaim that has the folder's content at its root. Every pod mounts it read-only.
  existingClaim: ""

examples:
  # Publishes the example skills and runs their backends. Turn this off in production.
  enabled: true

ingress:
  # Creates an Ingress for the gateway. It needs a host.
  enabled: false
  className: ""
  host: ""
  # The name of the Secret with the host's TLS certificate. If it is empty, the Ingress uses plain HTTP.
  tlsSecret: ""
  annotations: {}

networkPolicy:
  enabled: true
  # The clients that may reach the gateway, as a list of NetworkPolicy peers. An empty list allows all clients.
  gatewayFrom: []
  # The clients that may read the metrics, in the same format. The default allows every pod in the cluster.
  metricsFrom:
    - namespaceSelector: {}

monitoring:
  # Creates a ServiceMonitor and a PrometheusRule, which need the Prometheus Operator. It also creates a ConfigMap with a
  # dashboard for Grafana's sidecar.
  enabled: false
  # Extra labels for the ServiceMonitor and the PrometheusRule.
  labels: {}
