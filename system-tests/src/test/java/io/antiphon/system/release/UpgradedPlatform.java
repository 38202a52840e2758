package io.antiphon.system.release;

import static org.awaitility.Awaitility.await;

import io.antiphon.alerts.AlertsService;
import io.antiphon.clock.MovableClock;
import io.antiphon.dialog.DialogService;
import io.antiphon.embedded.FreePorts;
import io.antiphon.events.EventsPublisher;
import io.antiphon.gateway.GatewayService;
import io.antiphon.lists.ListsService;
import io.antiphon.tasks.TaskService;
import io.antiphon.testing.TestServers;
import io.antiphon.testing.channel.FakePlatforms;
import io.antiphon.testing.http.TestHttpClient;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Today's six services, running on the database and the data folder of a release. Their clocks start shortly after the
 * moment of the recording, so the recorded tokens and conversations are valid in any year.
 */
final class UpgradedPlatform implements AutoCloseable {
    static final Duration TIMEOUT = Duration.ofSeconds(90);

    /** Long enough for the leases of the release's instances to expire. */
    private static final Duration DOWNTIME = Duration.ofMinutes(2);

    /** The recorded timers and retries are due by then, and the recorded conversations are still open. */
    private static final Duration CLOCK_ADVANCE = Duration.ofMinutes(6);

    private final int port = FreePorts.next();
    private final TestHttpClient anyone = TestHttpClient.at("http://127.0.0.1:" + port);
    private final PartnerServer partnerServer = new PartnerServer(anyone);
    private final List<ConfigurableApplicationContext> services = new ArrayList<>();
    private final PinnedRelease release;
    private final RestoredDatabase database;

    UpgradedPlatform(PinnedRelease release) {
        this.release = release;
        this.database = new RestoredDatabase(release, partnerServer.url());
    }

    void start(Path temporary) throws IOException {
        Instant restart = Instant.parse(release.clientValue("recordedAt")).plus(DOWNTIME);
        Clock realTime = Clock.offset(Clock.systemUTC(), Duration.between(Instant.now(), restart));
        var platformTime =
                new MovableClock(realTime, Files.copy(dataFile("clock-offset"), temporary.resolve("clock-offset")));
        platformTime.advance(CLOCK_ADVANCE);

        // lists-service is last, because its mirror reaches the other services through the partner server at once.
        List<SpringApplicationBuilder> applications = List.of(
                DialogService.application().web(WebApplicationType.NONE),
                GatewayService.application(),
                EventsPublisher.application().web(WebApplicationType.NONE),
                AlertsService.application().web(WebApplicationType.NONE),
                TaskService.application().web(WebApplicationType.NONE),
                ListsService.application().web(WebApplicationType.NONE));
        for (SpringApplicationBuilder application : applications) {
            services.add(application
                    .registerShutdownHook(false)
                    .initializers(context -> {
                        context.getBeanFactory().registerSingleton("testClock", realTime);
                        context.getBeanFactory().registerSingleton("movableClock", platformTime);
                    })
                    .run(arguments(temporary)));
        }
        await().atMost(TIMEOUT).until(anyone::isUp);
    }

    TestHttpClient anyone() {
        return anyone;
    }

    TestHttpClient operator() {
        return anyone.withKey(secret("admin-key"));
    }

    PartnerServer partnerServer() {
        return partnerServer;
    }

    RestoredDatabase database() {
        return database;
    }

    /** Returns the name of each of the platform's own metrics, alone and with each of its labels. */
    SortedSet<String> metrics() {
        SortedSet<String> names = new TreeSet<>();
        for (ConfigurableApplicationContext service : services) {
            String scrape = service.getBean(PrometheusMeterRegistry.class).scrape();
            Pattern.compile("(?m)^(antiphon_\\w+)(.*)")
                    .matcher(scrape)
                    .results()
                    .forEach(sample -> {
                        names.add(sample.group(1));
                        Pattern.compile("(\\w+)=\"")
                                .matcher(sample.group(2))
                                .results()
                                .forEach(label -> names.add(sample.group(1) + " " + label.group(1)));
                    });
        }
        return names;
    }

    @Override
    public void close() {
        // Each service waits for its Kafka consumers to stop, so closing them together saves seconds.
        try (var threads = Executors.newVirtualThreadPerTaskExecutor()) {
            services.forEach(service -> threads.execute(service::close));
        }
        partnerServer.close();
    }

    private String[] arguments(Path temporary) {
        Map<String, Object> settings = new HashMap<>(TestServers.shared().properties());
        settings.put("spring.datasource.url", database.url());
        settings.put("spring.datasource.hikari.maximum-pool-size", 6);
        settings.put("server.address", "127.0.0.1");
        settings.put("server.port", port);
        settings.put("server.shutdown", "immediate");
        settings.put("antiphon.dev", true);
        settings.put("antiphon.url", anyone.url());
        settings.put("antiphon.admin-key", secret("admin-key"));
        settings.put("antiphon.secret", secret("secret"));
        settings.put("antiphon.skills.java-folder", dataFile("skills"));
        settings.put("antiphon.outbound.allow", "127.0.0.1");
        settings.put("antiphon.messaging.namespace", "release-" + release.version());
        settings.put("antiphon.messaging.partitions", 1);
        settings.putAll(FakePlatforms.properties(temporary));
        return settings.entrySet().stream()
                .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
                .toArray(String[]::new);
    }

    private Path dataFile(String name) {
        return release.file(PinnedRelease.DATA_FOLDER + "/" + name);
    }

    private String secret(String name) {
        return release.text(PinnedRelease.DATA_FOLDER + "/" + name).strip();
    }
}
