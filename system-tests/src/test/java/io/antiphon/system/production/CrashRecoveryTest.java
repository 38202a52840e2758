package io.antiphon.system.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.AlertsApiClient;
import io.antiphon.system.support.CountdownHandlers;
import io.antiphon.system.support.NodeRequesterSkill;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.SkillBackendClient;
import io.antiphon.system.support.SkillJars;
import io.antiphon.system.support.Timeouts;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Kills services exactly where their work is half done, which random faults would rarely hit. */
@Tag("processes")
class CrashRecoveryTest {

    /** With an instance name, a restarted instance does not wait for its previous Kafka session to time out. */
    private static final Map<String, String> INSTANCE_NAME = Map.of("ANTIPHON_MESSAGING_INSTANCE", "only");

    @TempDir
    private Path folder;

    private ProcessCluster cluster;
    private TestHttpClient api;

    @Test
    void servicesRunSeparatelyAndRecoverFromCrashes() throws Exception {
        try (var started = new ProcessCluster(folder)) {
            cluster = started;
            api = cluster.api(cluster.start("gateway-service", INSTANCE_NAME).ready());
            api.get("/actuator/health").is(503);

            try (var dialog = cluster.start("dialog-service", INSTANCE_NAME)) {
                await().atMost(Timeouts.CONDITION).until(api::isUp);
                api.post("/v1/dev/clock", "{'advance': 'PT1M'}").is(404);
                api.put("/v1/skills/other?endpoint=http://127.0.0.2:1/", "{}")
                        .isProblem(400, "does not allow calls to 127.0.0.2");
                multicastSurvivesAKill();
                connectionsSurviveAKill(dialog);
            }
            api.get("/actuator/health").is(503);

            assertThat(cluster.start("dialog-service", Map.of("ANTIPHON_SECRET", ""))
                            .program()
                            .awaitExit(1))
                    .contains("ANTIPHON_SECRET must be set");
        }
    }

    /**
     * A lock on an inbox blocks the multicast in the middle of a page's transaction. The service is killed at that
     * point.
     */
    private void multicastSurvivesAKill() throws Exception {
        Response published = api.send("PUT", "/v1/skills/postbox", Zips.of(RepositoryFiles.fixture("postbox")))
                .is(200);
        var backend = new SkillBackendClient(
                TestHttpClient.at(api.url()), published.at("/clientId"), published.at("/clientSecret"));
        var database = cluster.database("postgres");
        JdbcClient jdbc = JdbcClient.create(database);
        jdbc.sql("""
                insert into dialog.consents (skill_pk, user_id, permissions)
                select pk, 'u' || n, '{alexa::devices:all:notifications:write}' from dialog.skills, generate_series(1000, 5999) n where id = 'postbox'""").update();
        Supplier<JsonNode> multicast =
                () -> api.get("/v1/skills/postbox/multicasts").body().at("/multicasts/0");

        try (var events = cluster.start("events-publisher", INSTANCE_NAME);
                var blocker = database.getConnection();
                var statement = blocker.createStatement()) {
            events.ready();
            blocker.setAutoCommit(false);
            statement.execute("insert into events.inboxes values ('default/postbox', 'u3500', 0, 0, now())");
            backend.publish(SkillBackendClient.event(null)
                            .put("expiryTime", Instant.now().plusSeconds(3600).toString()))
                    .is(202);
            await().atMost(Timeouts.CONDITION)
                    .until(() -> jdbc.sql("select exists (select from pg_locks where not granted)")
                            .query(Boolean.class)
                            .single());
            assertThat(multicast.get().get("reached").asInt()).isEqualTo(2000);
            events.kill();
            blocker.rollback();
        }
        try (var events = cluster.start("events-publisher", INSTANCE_NAME)) {
            events.ready();
            await().atMost(Timeouts.CONDITION)
                    .until(() -> multicast.get().path("done").asBoolean(false));

            assertThat(multicast.get().get("reached").asInt()).isEqualTo(5000);
            assertThat(jdbc.sql(
                                    "select count(*), count(distinct user_id) as users, max(notified) from events.inbox_items join events.inboxes using (skill, user_id)")
                            .query()
                            .singleRow()
                            .values())
                    .containsExactly(5000L, 5000L, 1);
            alertsSurviveAKill(database);
        }
    }

    /**
     * A lock on the outbox blocks the service while alerts ring, and the service is killed at that point. Two instances
     * then take over at the same time.
     */
    private void alertsSurviveAKill(DataSource database) throws Exception {
        JdbcClient jdbc = JdbcClient.create(database);
        try (var doomed = cluster.start("alerts-service", INSTANCE_NAME);
                var blocker = database.getConnection();
                var statement = blocker.createStatement()) {
            doomed.ready();
            String id = AlertsApiClient.of(new User(api, "postbox", "u1000")).start("PT1H", "");
            blocker.setAutoCommit(false);
            statement.execute("lock table alerts.outbox in share mode");
            jdbc.sql("""
    insert into alerts.alerts (id, skill, user_id, kind, state, due_at, created_at)
    select copy, skill, 'u' || n, kind, replace(state::text, id::text, copy::text)::json, created_at, created_at
    from alerts.alerts, (select n, gen_random_uuid() as copy from generate_series(1000, 5999) n) copies where id = ?::uuid""").param(id).update();
            await().atMost(Timeouts.CONDITION)
                    .until(() -> jdbc.sql("select exists (select from pg_locks where not granted)")
                            .query(Boolean.class)
                            .single());
            doomed.kill();

            try (var first = cluster.start("alerts-service", INSTANCE_NAME);
                    var second = cluster.start("alerts-service", Map.of("ANTIPHON_MESSAGING_INSTANCE", "second"))) {
                first.ready();
                second.ready();
                blocker.rollback();
                await().atMost(Timeouts.CONDITION)
                        .until(() ->
                                jdbc.sql("select count(distinct user_id) from events.inbox_items where type = 'TIMER'")
                                                .query(Integer.class)
                                                .single()
                                        == 5000);
            }
        }
        assertThat(jdbc.sql("select count(*) from events.inbox_items where type = 'TIMER'")
                        .query(Integer.class)
                        .single())
                .isEqualTo(5000);
        assertThat(jdbc.sql("select max((state->'rings'->>'count')::int) from alerts.alerts")
                        .query(Integer.class)
                        .single())
                .isOne();
    }

    /**
     * Both services are killed while a Node requester waits for a Java provider, in a web chat and in a Bot Framework
     * conversation.
     */
    private void connectionsSurviveAKill(ProcessCluster.Instance dialog) throws Exception {
        Files.write(folder.resolve("skills/default/counting.jar"), SkillJars.of(CountdownHandlers.class));
        try (var tasks = cluster.start("task-service", INSTANCE_NAME);
                var node = new NodeRequesterSkill("counting")) {
            tasks.ready();
            api.send("PUT", "/v1/skills/counting", CountdownHandlers.zip()).is(200);
            node.publish(api, "launcher");
            api.put("/v1/skills/launcher/channels/web-chat", "{'origins': ['https://example.com']}")
                    .is(204);
            TestHttpClient browser = TestHttpClient.at(api.url())
                    .withToken(api.post("/v1/skills/launcher/users/w/chat-tokens", "{}")
                            .at("/accessToken"));
            List<UnaryOperator<String>> chats = List.of(
                    text -> browser.post("/v1/skills/launcher/channels/web-chat", "{'text': '" + text + "'}")
                            .is(200)
                            .at("/text"),
                    text -> api.post(
                                    "/v1/skills/launcher/channels/bot-framework",
                                    "{'type': 'message', 'id': '%s', 'channelId': 'test', 'deliveryMode': 'expectReplies', 'text': '%s', 'from': {'id': 'b'}, 'recipient': {'id': 'bot'}, 'conversation': {'id': 'c'}}"
                                            .formatted(TestIds.unique("a"), text))
                            .is(200)
                            .at("/activities/0/text"));
            chats.forEach(chat -> assertThat(
                            Stream.of("lift off", "yes", "next").map(chat).toList())
                    .endsWith("3", "2"));

            dialog.kill();
            tasks.kill();
            try (var dialogAgain = cluster.start("dialog-service", INSTANCE_NAME);
                    var tasksAgain = cluster.start("task-service", INSTANCE_NAME)) {
                dialogAgain.ready();
                tasksAgain.ready();
                await().atMost(Timeouts.CONDITION).until(api::isUp);

                chats.forEach(chat -> assertThat(Stream.of("next", "next").map(chat))
                        .containsExactly("1", "Zero. Returning you to rocket. " + NodeRequesterSkill.RESUMED));
                await().atMost(Timeouts.CONDITION)
                        .untilAsserted(() -> assertThat(api.get("/v1/skills/launcher/users/w/connections")
                                        .body()
                                        .at("/connections/0/history")
                                        .findValuesAsString("state"))
                                .containsExactly("ASKING", "RUNNING", "COMPLETED"));
            }
        }
    }
}
