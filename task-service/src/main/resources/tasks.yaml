spring:
  config.import: classpath:antiphon-service.yaml
  # In dev mode it shares a class path with services that do use JPA.
  autoconfigure.exclude:
    - org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration
    - org.springframework.boot.data.jpa.autoconfigure.DataJpaRepositoriesAutoConfiguration

antiphon.messaging.service: tasks

server.port: 8085
