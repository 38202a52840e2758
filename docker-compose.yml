# Runs the six services, Kafka, Postgres and the example skills on one machine. See docs/operating/deployment.md.

x-service: &service
  restart: unless-stopped
  stop_grace_period: 45s
  mem_limit: 768m
  read_only: true
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  volumes:
    - secrets:/secrets:ro
  depends_on:
    postgres: {condition: service_healthy}
    kafka: {condition: service_healthy}

x-environment: &environment
  SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/postgres
  SPRING_KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  ANTIPHON_OUTBOUND_ALLOW: ${ANTIPHON_OUTBOUND_ALLOW:-public,examples,bank.localhost}
  ANTIPHON_MESSAGING_NAMESPACE: ${ANTIPHON_MESSAGING_NAMESPACE:-antiphon}
  ANTIPHON_METRICS_PORT: 9464
  ANTIPHON_TRACES_ENDPOINT: ${ANTIPHON_TRACES_ENDPOINT:-}

x-checks: &checks
  interval: 5s
  timeout: 10s
  retries: 60

services:
  secrets:
    image: postgres:17
    entrypoint: [sh, /secrets.sh, /secrets]
    volumes:
      - secrets:/secrets
      - ./deploy/secrets.sh:/secrets.sh:ro

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD_FILE: /secrets/postgres/password
    volumes:
      - secrets:/secrets:ro
      - postgres:/var/lib/postgresql/data
      - ./helm/files/roles.sql:/docker-entrypoint-initdb.d/roles.sql:ro
    depends_on:
      secrets: {condition: service_completed_successfully}
    healthcheck:
      <<: *checks
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, postgres]

  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_HEAP_OPTS: -Xmx512m
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      <<: *checks
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/9092"]

  # Spring reads each file in the folders of SPRING_CONFIG_IMPORT as a property. The name of the file is the name of the property.
  gateway-service:
    <<: *service
    image: antiphon/gateway-service:0.1.0
    build: {context: ., args: {SERVICE: gateway-service}}
    user: "10001"
    ports: ["8080:8080"]
    mem_limit: 1g
    environment:
      <<: *environment
      SPRING_CONFIG_IMPORT: configtree:/secrets/shared/,configtree:/secrets/gateway/
      SPRING_DATASOURCE_USERNAME: antiphon_gateway
    healthcheck:
      <<: *checks
      test: [CMD, curl, --fail, --silent, "http://localhost:8080/actuator/health"]

  dialog-service:
    <<: *service
    image: antiphon/dialog-service:0.1.0
    build: {context: ., args: {SERVICE: dialog-service}}
    user: "10002"
    mem_limit: ${ANTIPHON_DIALOG_MEMORY:-1536m}
    # The optional sentence models come from a folder on the host, or else from an empty volume. See docs/skills/sentence-models.md.
    volumes:
      - secrets:/secrets:ro
      - ${ANTIPHON_SENTENCE_MODELS:-sentence-models}:/sentence-models:ro
    environment:
      <<: *environment
      SPRING_CONFIG_IMPORT: configtree:/secrets/shared/,configtree:/secrets/dialog/
      SPRING_DATASOURCE_USERNAME: antiphon_dialog
      ANTIPHON_URL: ${ANTIPHON_URL:-http://gateway-service:8080}
      ANTIPHON_PUBLIC_URL: ${ANTIPHON_URL:-http://localhost:8080}
      ANTIPHON_SKILLS_JAVA_FOLDER: /skills
      ANTIPHON_NLU_MODEL_FOLDER: /sentence-models
      ANTIPHON_SKILL__DEFAULT__BANK_BALANCE__BACKEND: http://bank.localhost:8090
    healthcheck:
      <<: *checks
      test: [CMD, curl, --fail, --silent, "http://localhost:8081/actuator/health"]

  events-publisher:
    <<: *service
    image: antiphon/events-publisher:0.1.0
    build: {context: ., args: {SERVICE: events-publisher}}
    user: "10003"
    environment:
      <<: *environment
      SPRING_CONFIG_IMPORT: configtree:/secrets/shared/,configtree:/secrets/events/
      SPRING_DATASOURCE_USERNAME: antiphon_events
    healthcheck:
      <<: *checks
      test: [CMD, curl, --fail, --silent, "http://localhost:8082/actuator/health"]

  alerts-service:
    <<: *service
    image: antiphon/alerts-service:0.1.0
    build: {context: ., args: {SERVICE: alerts-service}}
    user: "10004"
    environment:
      <<: *environment
      SPRING_CONFIG_IMPORT: configtree:/secrets/shared/,configtree:/secrets/alerts/
      SPRING_DATASOURCE_USERNAME: antiphon_alerts
    healthcheck:
      <<: *checks
      test: [CMD, curl, --fail, --silent, "http://localhost:8083/actuator/health"]

  lists-service:
    <<: *service
    image: antiphon/lists-service:0.1.0
    build: {context: ., args: {SERVICE: lists-service}}
    user: "10005"
    environment:
      <<: *environment
      SPRING_CONFIG_IMPORT: configtree:/secrets/shared/,configtree:/secrets/lists/
      SPRING_DATASOURCE_USERNAME: antiphon_lists
    healthcheck:
      <<: *checks
      test: [CMD, curl, --fail, --silent, "http://localhost:8084/actuator/health"]

  task-service:
    <<: *service
    image: antiphon/task-service:0.1.0
    build: {context: ., args: {SERVICE: task-service}}
    user: "10006"
    environment:
      <<: *environment
      SPRING_CONFIG_IMPORT: configtree:/secrets/shared/,configtree:/secrets/tasks/
      SPRING_DATASOURCE_USERNAME: antiphon_tasks
    healthcheck:
      <<: *checks
      test: [CMD, curl, --fail, --silent, "http://localhost:8085/actuator/health"]

  examples:
    image: antiphon/examples:0.1.0
    build: {context: ., target: examples}
    restart: unless-stopped
    user: "10001"
    environment:
      ANTIPHON_URL: http://gateway-service:8080
      ADMIN_KEY_FILE: /secrets/gateway/antiphon.admin-key
      COFFEE_SHOP_URL: http://examples:3000/
    volumes:
      - secrets:/secrets:ro
    # Browsers resolve every name under .localhost to their own machine. With this port and the alias below, browsers
    # and the services can therefore reach the example bank at the same URL, http://bank.localhost:8090.
    ports: ["127.0.0.1:8090:8090"]
    networks:
      default:
        aliases: [bank.localhost]
    depends_on:
      gateway-service: {condition: service_healthy}
    healthcheck:
      <<: *checks
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/3000"]

volumes:
  secrets:
  postgres:
  kafka:
  sentence-models:
