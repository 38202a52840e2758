# The settings that all services share. Each service imports this file, and sets antiphon.messaging.service.
spring:
  application.name: ${antiphon.messaging.service}-service
  main:
    banner-mode: off
  threads.virtual.enabled: true
  datasource:
    hikari:
      pool-name: ${antiphon.messaging.service}
      schema: ${antiphon.messaging.service}
      minimum-idle: 2
      maximum-pool-size: 16
      connection-timeout: 5000
      data-source-properties:
        # Otherwise the values of a failed statement, which are users' data, end up in the log.
        logServerErrorDetail: false
  flyway:
    schemas: ${antiphon.messaging.service}
    locations: classpath:db/${antiphon.messaging.service}
  jpa:
    open-in-view: false
    hibernate.ddl-auto: none
  lifecycle.timeout-per-shutdown-phase: 15s

# Spring's observations are off. The gateway records its own spans and metrics, which identify no user and cost less.
management:
  observations.enable.all: false
  metrics.use-global-registry: false

logging:
  structured.format.console: ecs
  level.org.apache.kafka: warn
