spring:
  config.import: classpath:antiphon-service.yaml

antiphon.messaging.service: tasks

server.port: 8085
