package io.antiphon.system;

import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.Zips;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PublishingTest {

    private static final String MODEL =
            "{'languageModel': {'invocationName': 'new one', 'intents': [{'name': 'NewIntent', 'samples': ['count']}]}}";

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final User user = skill.newUser();

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void nextVersionKeepsTheEndpointCredentialsAndConversations() {
        assertThat(skill.published().body().get("locales")).isEqualTo(json("['de-DE', 'en-US']"));
        user.launch();

        Response second = OPERATOR.put(skill.path(), MODEL).is(200);

        assertThat(second.at("/version")).isEqualTo("2");
        assertThat(second.at("/clientId")).isEqualTo(skill.published().at("/clientId"));
        assertThat(second.body().has("clientSecret")).isFalse();
        assertThat(user.say("count").says("Turn 2").at("/understood/intent")).isEqualTo("NewIntent");
    }

    @Test
    void unusablePackageIsRefusedWithItsFindingsAndTheOldVersionStays() {
        Response refusal = OPERATOR.put(skill.path(), MODEL.replace("['count']", "['count {missing}']"))
                .isProblem(422, "missing");

        assertThat(refusal.at("/errors/0/file")).isEqualTo("en-US.json");
        assertThat(refusal.at("/errors/0/remedy")).isNotEmpty();
        assertThat(user.say("count").at("/understood/intent")).isEqualTo("CountIntent");
    }

    @Test
    void packageNeedNotFitInAKafkaRecord() {
        var random = new Random(1);
        List<String> values = Stream.generate(() -> "v"
                        + new UUID(random.nextLong(), random.nextLong())
                                .toString()
                                .replace("-", ""))
                .limit(60_000)
                .toList();
        String model =
                "{'languageModel': {'invocationName': 'big one', 'intents': [{'name': 'Find', 'slots': [{'name': 'v', 'type': 'V'}], 'samples': ['find {v}']}], 'types': [{'name': 'V', 'values': ["
                        + values.stream()
                                .map(value -> "{'name': {'value': '" + value + "'}}")
                                .collect(Collectors.joining(","))
                        + "]}]}}";
        byte[] zip = Zips.of(Map.of("en-US.json", json(model).toString().getBytes(UTF_8)));
        assertThat(zip.length).isGreaterThan(1 << 20);

        OPERATOR.with("Content-Type", "application/x-www-form-urlencoded")
                .send("PUT", skill.path(), zip)
                .is(200);

        assertThat(user.say("find " + values.getLast()).at("/understood/slots/v/resolved"))
                .isEqualTo(values.getLast());

        // A large package would slow down every later test that reads all stored rows.
        OPERATOR.delete(skill.path()).is(204);
    }

    @Test
    void javaSkillRunsFromTheOperatorsJar() throws Exception {
        String id = TestIds.unique("hello");
        Platform.publishHello(id);
        var visitor = new User(OPERATOR, id, "u");

        assertThat(visitor.launch().body().get("quickReplies")).isEqualTo(json("['Red', 'Green', 'Blue']"));
        visitor.say("I like navy").says("I will remember that you like blue.");
        visitor.say("stop").says("Goodbye!");
        visitor.launch().says("Hello again! Your favourite colour is blue.");
    }
}
