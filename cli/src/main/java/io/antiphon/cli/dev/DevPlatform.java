package io.antiphon.cli.dev;

import io.antiphon.alerts.AlertsService;
import io.antiphon.cli.client.PlatformClient;
import io.antiphon.cli.client.SkillClient;
import io.antiphon.cli.code.WorkFolders;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.folder.UserException;
import io.antiphon.clock.MovableClock;
import io.antiphon.dialog.DialogService;
import io.antiphon.embedded.LocalKafka;
import io.antiphon.embedded.LocalPostgres;
import io.antiphon.embedded.Ports;
import io.antiphon.events.EventsPublisher;
import io.antiphon.gateway.GatewayService;
import io.antiphon.lists.ListsService;
import io.antiphon.tasks.TaskService;
import java.io.IOException;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts the servers, and then the same applications that run apart in production. */
final class DevPlatform {

    private final DataFolder data;
    private final int port;
    private final Running running;
    private final int postgresPort = Ports.free();
    private final int kafkaPort = Ports.free();
    private final MovableClock clock;
    private final Object publishing = new Object();
    private volatile boolean ready;

    DevPlatform(DataFolder data, int port, Running running) {
        this.data = data;
        this.port = port;
        this.running = running;
        try {
            this.clock = new MovableClock(Clock.systemUTC(), data.clockOffset());
        } catch (IOException e) {
            throw new UserException(String.valueOf(e.getMessage()), e);
        }
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    void start() {
        List.of(
                        running.start(
                                "Postgres",
                                () -> LocalPostgres.start(data.postgres(), postgresPort, data.postgresPassword())),
                        running.start("Kafka", () -> LocalKafka.start(data.kafka(), kafkaPort)))
                .forEach(Running.Starting::join);
        List.of(
                        running.start(
                                "dialog-service",
                                () -> run("dialog", DialogService.application().web(WebApplicationType.NONE))),
                        running.start(
                                "events-publisher",
                                () -> run(
                                        "events", EventsPublisher.application().web(WebApplicationType.NONE))),
                        running.start(
                                "alerts-service",
                                () -> run("alerts", AlertsService.application().web(WebApplicationType.NONE))),
                        running.start(
                                "lists-service",
                                () -> run("lists", ListsService.application().web(WebApplicationType.NONE))),
                        running.start(
                                "task-service",
                                () -> run("tasks", TaskService.application().web(WebApplicationType.NONE))),
                        running.start("gateway-service", () -> run("gateway", gateway())))
                .forEach(Running.Starting::join);
    }

    PlatformClient client() {
        return new PlatformClient(url(), data.adminKey());
    }

    /** A skill for this platform, which has yet to be loaded. */
    DevSkill skill(SkillFolder folder, WorkFolders workFolders, SkillMessages messages) {
        var publisher =
                new SkillPublisher(new SkillClient(client(), folder.skillId()), data, publishing, messages.output());
        return new DevSkill(folder, publisher, workFolders, messages);
    }

    /** Until this is called the health route says no, since the author's skills cannot take a turn yet. */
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
                // Defaults, which the environment may change.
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
                .run(fixed(service).entrySet().stream()
                        .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
                        .toArray(String[]::new));
    }

    /** As arguments, so that no variable or file that was meant for another program can point dev mode elsewhere. */
    private Map<String, Object> fixed(String service) {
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
        return settings;
    }
}
