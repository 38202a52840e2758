<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%d{HH:mm:ss.SSS} %-5level %logger{20}: %msg%n%ex{8}</pattern>
    </encoder>
  </appender>
  <logger name="org.apache.kafka" level="error"/>
  <logger name="kafka" level="error"/>
  <logger name="org.testcontainers" level="off"/>
  <root level="warn">
    <appender-ref ref="console"/>
  </root>
</configuration>
