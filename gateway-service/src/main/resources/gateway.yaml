spring:
  config.import: classpath:antiphon-service.yaml
  # Entrance counts and traces requests.
  autoconfigure.exclude: org.springframework.boot.webmvc.autoconfigure.WebMvcObservationAutoConfiguration
  # It would swallow a zip that curl sends with its default content type.
  mvc.formcontent.filter.enabled: false
  servlet.multipart.enabled: false
  mvc.publish-request-handled-events: false
  jackson:
    # Well below the depth at which the messages that carry a body on would fail.
    factory.constraints.read.max-nesting-depth: 200
    deserialization.fail-on-unknown-properties: true
    json.read:
      allow-java-comments: true
      allow-trailing-comma: true

antiphon.messaging.service: gateway

server:
  port: 8080
  tomcat:
    max-http-form-post-size: 16KB
    # A client that is still sending sees a reset instead of its 413, unless the rest of its body is read.
    max-swallow-size: 128MB
    # Well above antiphon.limits.max-streams.
    max-connections: 20000
    # A connection that finds this queue full is tried again only after seconds.
    accept-count: 4096
    max-keep-alive-requests: -1

springdoc:
  default-produces-media-type: application/json
  override-with-generic-response: false
  api-docs.enabled: true
  swagger-ui:
    enabled: true
    disable-swagger-default-url: true
    validator-url: none
    try-it-out-enabled: true

logging.level:
  # It would log a stack trace for each certificate that a stranger names.
  com.github.benmanes.caffeine.cache.LocalAsyncCache: error
