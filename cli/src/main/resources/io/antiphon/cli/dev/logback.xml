<configuration>
  <appender name="file" class="ch.qos.logback.core.rolling.RollingFileAppender">
    <file>${log}</file>
    <rollingPolicy class="ch.qos.logback.core.rolling.FixedWindowRollingPolicy">
      <fileNamePattern>${log}.%i</fileNamePattern>
      <maxIndex>2</maxIndex>
    </rollingPolicy>
    <triggeringPolicy class="ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy">
      <maxFileSize>10MB</maxFileSize>
    </triggeringPolicy>
    <encoder>
      <pattern>%d{ISO8601} %-5level [%thread] %logger{36}: %msg%n</pattern>
    </encoder>
  </appender>

  <!-- The terminal shows only what an author can act on, such as why their skill failed. -->
  <appender name="terminal" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <filter class="ch.qos.logback.classic.filter.ThresholdFilter">
      <level>warn</level>
    </filter>
    <encoder>
      <pattern>%msg%n%ex{5}</pattern>
    </encoder>
  </appender>

  <logger name="io.antiphon">
    <appender-ref ref="terminal"/>
  </logger>
  <logger name="io.antiphon.dialog.turn.SkillFaults" level="debug"/>
  <logger name="kafka" level="warn"/>
  <logger name="org.apache.kafka" level="warn"/>
  <logger name="state.change.logger" level="warn"/>
  <logger name="com.github.benmanes.caffeine.cache.LocalAsyncCache" level="error"/>
  <root level="info">
    <appender-ref ref="file"/>
  </root>
</configuration>
