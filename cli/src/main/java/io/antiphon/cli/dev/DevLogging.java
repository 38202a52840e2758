package io.antiphon.cli.dev;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.core.joran.spi.JoranException;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.springframework.boot.logging.LoggingSystem;

/** Sets logging up once for the whole JVM, where each service would otherwise do so again over the others. */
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

    /** For when the warnings would only trouble the author, as when parts that are stopping complain about each other. */
    static void disableTerminalOutput() {
        ((LoggerContext) LoggerFactory.getILoggerFactory())
                .getLogger("io.antiphon")
                .detachAppender("terminal");
    }
}
