package io.antiphon.cli.dev;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.core.joran.spi.JoranException;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.springframework.boot.logging.LoggingSystem;

/**
 * Configures logging once for the whole JVM. Otherwise each service would configure it again and override the others.
 */
final class DevLogging {

    private DevLogging() {}

    static void writeTo(Path file) {
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        System.setProperty("org.jboss.logging.provider", "slf4j");
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
        var context = (LoggerContext) LoggerFactory.getILoggerFactory();
        context.reset();
        context.putProperty("log", file.toString());
        var configurator = new JoranConfigurator();
        configurator.setContext(context);
        try {
            configurator.doConfigure(DevLogging.class.getResource("logback.xml"));
        } catch (JoranException e) {
            throw new IllegalStateException("The bundled logging configuration is broken", e);
        }
    }

    /**
     * Stops printing warnings to the terminal when they would only confuse the author, for example when services lose
     * their connections during shutdown.
     */
    static void disableTerminalOutput() {
        ((LoggerContext) LoggerFactory.getILoggerFactory())
                .getLogger("io.antiphon")
                .detachAppender("terminal");
    }
}
