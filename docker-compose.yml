# The services with their Kafka and Postgres, on one machine. See docs/operations.md.

x-service: &service
  restart: unless-stopped
  stop_grace_period: 40s
  volumes:
    - secrets:/secrets:ro
  depends_on:
    postgres: {condition: service_healthy}
    kafka: {condition: service_healthy}

x-environment: &environment
  # Each file in the folder is a setting, named as the file is.
  SPRING_CONFIG_IMPORT: configtree:/secrets/
  SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/postgres
  SPRING_DATASOURCE_USERNAME: postgres
  SPRING_KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  ANTIPHON_OUTBOUND_ALLOW: ${ANTIPHON_OUTBOUND_ALLOW:-public}

x-checks: &checks
  interval: 5s
  timeout: 10s
  retries: 40

services:
  # Makes each secret the first time, and keeps it from then on.
  secrets:
    image: postgres:17
    volumes:
      - secrets:/secrets
    entrypoint:
      - sh
      - -ec
      - |
        for name in antiphon.secret antiphon.admin-key spring.datasource.password; do
          [ -s /secrets/$$name ] || od -An -N32 -tx1 /dev/urandom | tr -d ' \n' > /secrets/$$name
        done

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD_FILE: /secrets/spring.datasource.password
    volumes:
      - secrets:/secrets:ro
      - postgres:/var/lib/postgresql/data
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
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      <<: *checks
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/9092"]

  dialog-service:
    <<: *service
    build:
      context: .
      args: {SERVICE: dialog-service}
    environment:
      <<: *environment
      ANTIPHON_URL: ${ANTIPHON_URL:-http://localhost:8080}
      ANTIPHON_SKILLS_JAVA_FOLDER: /skills
    healthcheck:
      <<: *checks
      test: [CMD, curl, --fail, --silent, "http://localhost:8081/actuator/health"]

  events-publisher:
    <<: *service
    build:
      context: .
      args: {SERVICE: events-publisher}
    environment:
      <<: *environment
    healthcheck:
      <<: *checks
      test: [CMD, curl, --fail, --silent, "http://localhost:8082/actuator/health"]

  alerts-service:
    <<: *service
    build:
      context: .
      args: {SERVICE: alerts-service}
    environment:
      <<: *environment
    healthcheck:
      <<: *checks
      test: [CMD, curl, --fail, --silent, "http://localhost:8083/actuator/health"]

  lists-service:
    <<: *service
    build:
      context: .
      args: {SERVICE: lists-service}
    environment:
      <<: *environment
    healthcheck:
      <<: *checks
      test: [CMD, curl, --fail, --silent, "http://localhost:8084/actuator/health"]

  task-service:
    <<: *service
    build:
      context: .
      args: {SERVICE: task-service}
    environment:
      <<: *environment
    healthcheck:
      <<: *checks
      test: [CMD, curl, --fail, --silent, "http://localhost:8085/actuator/health"]

  gateway-service:
    <<: *service
    build:
      context: .
      args: {SERVICE: gateway-service}
    environment:
      <<: *environment
    ports:
      - "8080:8080"
    healthcheck:
      <<: *checks
      test: [CMD, curl, --fail, --silent, "http://localhost:8080/actuator/health"]

volumes:
  secrets:
  postgres:
  kafka:
