spring:
  config.import: classpath:antiphon-service.yaml
  # RequestTrackingInterceptor counts and traces requests instead.
  autoconfigure.exclude: org.springframework.boot.webmvc.autoconfigure.WebMvcObservationAutoConfiguration
  # The form filter would consume a zip that curl sends with its default content type.
  mvc.formcontent.filter.enabled: false
  servlet.multipart.enabled: false
  mvc.publish-request-handled-events: false
  jackson:
    # This is well below the depth at which a message that forwards the body would fail.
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
  # Caffeine would log a stack trace for each invalid certificate that an attacker names.
  com.github.benmanes.caffeine.cache.LocalAsyncCache: error
