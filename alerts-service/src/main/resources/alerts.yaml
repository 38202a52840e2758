spring:
  config.import: classpath:antiphon-service.yaml
  # In dev mode this service shares a class path with the services that use JPA.
  autoconfigure.exclude:
    - org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration
    - org.springframework.boot.data.jpa.autoconfigure.DataJpaRepositoriesAutoConfiguration

antiphon.messaging.service: alerts

server.port: 8083
