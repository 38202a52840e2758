package io.antiphon.system.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.production.ProcessCluster.Instance;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import io.fabric8.kubernetes.api.model.EnvVar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Runs the services against an operator's own Kafka and Postgres, set up as the manual and the chart describe. */
@Tag("processes")
class ExternalServersTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final SecuredKafkaListener kafka = new SecuredKafkaListener();

    @Test
    @Timeout(value = 8, unit = TimeUnit.MINUTES)
    void servicesWorkOverTlsAndSaslAndOutlastAChangeOfTheirDatabasePassword(@TempDir Path folder, @TempDir Path charts)
            throws Exception {
        Map<String, String> settings = chartsVariablesForKafka(charts);
        try (var cluster = new ProcessCluster(folder, kafka::addTo)) {
            kafka.admitUser(cluster.kafka());
            TestHttpClient api = cluster.api(cluster.start("gateway-service", settings));
            Instance dialog = cluster.start("dialog-service", settings);
            cluster.start("events-publisher", settings);
            cluster.start("task-service", settings);
            cluster.instances().forEach(Instance::ready);
            await().atMost(TIMEOUT).until(api::isUp);
            api.send("PUT", "/v1/skills/counter", Zips.of(RepositoryFiles.file("examples/counter")))
                    .is(200);
            var user = new User(api, "counter", "u");
            user.say("count for Ada").says("Hello Ada, the count is 1.");

            JdbcClient superuser = JdbcClient.create(cluster.database("postgres"));
            superuser
                    .sql(fromTheManual("`(create role antiphon_dialog_2 .*?)`").replace("…", "next"))
                    .update();
            var next = new HashMap<>(settings);
            next.putAll(
                    Map.of("SPRING_DATASOURCE_USERNAME", "antiphon_dialog_2", "SPRING_DATASOURCE_PASSWORD", "next"));
            cluster.start("dialog-service", next).ready();
            dialog.close();
            superuser.sql("alter role antiphon_dialog nologin").update();

            await().atMost(TIMEOUT).until(api::isUp);
            user.say("count for Ada").says("Hello Ada, the count is 2.");
            // This shows that a fact has also reached another service.
            await().atMost(TIMEOUT)
                    .until(() -> superuser
                                    .sql("select count(*) from tasks.receipts where answer = ''")
                                    .query(Integer.class)
                                    .single()
                            > 0);
            assertThat(cluster.instances())
                    .allSatisfy(each -> assertThat(each.program().output())
                            .doesNotContain("AuthorizationException", "kafka's password"));
        }
    }

    private Map<String, String> chartsVariablesForKafka(Path folder) throws IOException {
        try (var chart = new HelmChart()) {
            Map<String, String> variables =
                    HelmChart.containers(HelmChart.objects(chart.production(folder)))
                            .findFirst()
                            .orElseThrow()
                            .getEnv()
                            .stream()
                            .filter(variable -> variable.getName().startsWith("SPRING_KAFKA_"))
                            .collect(Collectors.toMap(
                                    EnvVar::getName,
                                    variable -> variable.getValueFrom() == null
                                            ? variable.getValue()
                                            : kafka.secrets()
                                                    .get(variable.getValueFrom()
                                                            .getSecretKeyRef()
                                                            .getKey()),
                                    (one, other) -> one,
                                    HashMap::new));
            variables.put("SPRING_KAFKA_BOOTSTRAP_SERVERS", kafka.address());
            return variables;
        }
    }

    private static String fromTheManual(String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(RepositoryFiles.file("docs/operating/operations.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
