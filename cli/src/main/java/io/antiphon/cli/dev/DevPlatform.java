package io.antiphon.cli.dev;

import io.antiphon.alerts.AlertsService;
import io.antiphon.cli.client.PlatformHttpClient;
import io.antiphon.cli.client.SkillApiClient;
import io.antiphon.cli.code.BuildFolders;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.clock.MovableClock;
import io.antiphon.dialog.DialogService;
import io.antiphon.embedded.FreePorts;
import io.antiphon.embedded.LocalKafka;
import io.antiphon.embedded.LocalPostgres;
import io.antiphon.events.EventsPublisher;
import io.antiphon.gateway.GatewayService;
import io.antiphon.lists.ListsService;
import io.antiphon.sentencemodels.ModelFolderSetting;
import io.antiphon.tasks.TaskService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts Postgres and Kafka, and then runs in this JVM the same six applications that run separately in production. */
final class DevPlatform {

    private final DevDataFolder data;
    private final int port;
    private final ComponentLifecycle components;
    private final int postgresPort = FreePorts.next();
    private final int kafkaPort = FreePorts.next();
    private final MovableClock clock;
    private final Object publishing = new Object();
    private volatile boolean ready;

    DevPlatform(DevDataFolder data, int port, ComponentLifecycle components) {
        this.data = data;
        this.port = port;
        this.components = components;
        try {
            this.clock = new MovableClock(Clock.systemUTC(), data.clockOffset());
        } catch (IOException e) {
            throw new CommandException(String.valueOf(e.getMessage()), e);
        }
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    void start() {
        List.of(
                        components.start(
                                "Postgres",
                                () -> LocalPostgres.start(data.postgres(), postgresPort, data.postgresPassword())),
                        components.start("Kafka", () -> LocalKafka.start(data.kafka(), kafkaPort)))
                .forEach(ComponentLifecycle.PendingStart::join);
        List.of(
                        components.start(
                                "dialog-service",
                                () -> run("dialog", DialogService.application().web(WebApplicationType.NONE))),
                        components.start(
                                "events-publisher",
                                () -> run(
                                        "events", EventsPublisher.application().web(WebApplicationType.NONE))),
                        components.start(
                                "alerts-service",
                                () -> run("alerts", AlertsService.application().web(WebApplicationType.NONE))),
                        components.start(
                                "lists-service",
                                () -> run("lists", ListsService.application().web(WebApplicationType.NONE))),
                        components.start(
                                "task-service",
                                () -> run("tasks", TaskService.application().web(WebApplicationType.NONE))),
                        components.start("gateway-service", () -> run("gateway", gateway())))
                .forEach(ComponentLifecycle.PendingStart::join);
    }

    PlatformHttpClient client() {
        return new PlatformHttpClient(url(), data.adminKey());
    }

    /** Creates the loader of a skill. The skill is not loaded yet. */
    DevSkillLoader skill(SkillFolder folder, BuildFolders buildFolders, SkillOutputListeners messages) {
        var publisher = new DevSkillPublisher(
                new SkillApiClient(client(), folder.skillId()), data, publishing, messages.output());
        return new DevSkillLoader(folder, publisher, buildFolders, messages);
    }

    /**
     * Marks the platform as healthy. Until then the health route reports OUT_OF_SERVICE, because the skills cannot take
     * turns yet.
     */
    void markReady() {
        ready = true;
    }

    private SpringApplicationBuilder gateway() {
        HealthIndicator skillsLoaded = () -> (ready ? Health.up() : Health.outOfService()).build();
        return GatewayService.application()
                .initializers(context -> context.getBeanFactory().registerSingleton("skillsLoaded", skillsLoaded));
    }

    private ConfigurableApplicationContext run(String service, SpringApplicationBuilder application) {
        return application
                .registerShutdownHook(false)
                .initializers(context -> context.getBeanFactory().registerSingleton("movableClock", clock))
                // These are defaults, which the environment may override.
                .properties(Map.of(
                        "antiphon.outbound.allow",
                        "public,loopback",
                        "antiphon.limits.requests-per-second",
                        0,
                        "antiphon.limits.chat-turns-per-minute",
                        0,
                        "antiphon.skills.stage",
                        SkillFolder.STAGE,
                        "antiphon.url",
                        url()))
                .run(fixedSettings(service).entrySet().stream()
                        .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
                        .toArray(String[]::new));
    }

    /**
     * These settings are passed as arguments, so that a variable or file meant for another program cannot override
     * them.
     */
    private Map<String, Object> fixedSettings(String service) {
        var settings = new HashMap<String, Object>();
        settings.put("spring.config.location", "classpath:/" + service + ".yaml");
        settings.put("spring.datasource.url", LocalPostgres.jdbcUrl(postgresPort));
        settings.put("spring.datasource.username", LocalPostgres.USER);
        settings.put("spring.datasource.password", data.postgresPassword());
        settings.put("spring.kafka.bootstrap-servers", "127.0.0.1:" + kafkaPort);
        settings.put("server.address", "127.0.0.1");
        settings.put("server.port", port);
        settings.put("server.shutdown", "immediate");
        settings.put("antiphon.dev", true);
        settings.put("antiphon.admin-key", data.adminKey());
        settings.put("antiphon.secret", data.platformSecret());
        settings.put("antiphon.messaging.instance", "dev");
        settings.put("antiphon.messaging.partitions", 1);
        settings.put("antiphon.skills.java-folder", data.javaSkills());
        settings.put(
                "antiphon.nlu.model-folder",
                ModelFolderSetting.ofUser(System.getenv())
                        .filter(Files::isDirectory)
                        .map(Path::toString)
                        .orElse(ModelFolderSetting.NONE));
        return settings;
    }
}
