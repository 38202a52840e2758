spring:
  config.import: classpath:antiphon-service.yaml

antiphon.messaging.service: events

server.port: 8082
