package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.antiphon.embedded.FreePorts;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.StubSkill;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.channel.ChannelCaller;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.http.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What holds on all channels alike. */
class EveryChannelTest {

    private static final Utterance MENU = Utterance.of("show the menu", "MenuIntent");
    private static final Utterance COUNT = Utterance.of("count", "CountIntent");

    private static Map<String, String> teaRooms;
    private static ChildProcess node;

    @BeforeAll
    static void publish() throws IOException {
        Path folder = RepositoryFiles.fixture("tea-room");
        SkillFiles files = SkillFiles.fromPath(folder, PackageLimits.DEFAULTS);
        String yaml = TestIds.unique("yaml");
        OPERATOR.send(
                        "PUT",
                        "/v1/skills/" + yaml,
                        files.with("skill.yaml", Files.readAllBytes(RepositoryFiles.fixture("tea-room.yaml")))
                                .toZip())
                .is(200);
        String remote = TestIds.unique("node");
        int port = FreePorts.next();
        String secret = OPERATOR.send(
                        "PUT", "/v1/skills/" + remote + "?endpoint=http://127.0.0.1:" + port, files.toZip())
                .is(200)
                .at("/clientSecret");
        node = new ChildProcess(
                folder,
                Map.of("ANTIPHON_CLIENT_SECRET", secret),
                List.of(
                        "node",
                        RepositoryFiles.file("sdk/node/bin/antiphon-node.js").toString(),
                        "--port",
                        String.valueOf(port)));
        node.awaitOutput("listening");
        teaRooms = Map.of("Java", Platform.publishJava(TeaRoom.class, files.toZip()), "YAML", yaml, "Node", remote);
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    static Stream<Named<Function<String, ChannelCaller>>> channels() {
        return ChannelCaller.all(OPERATOR);
    }

    static Stream<Arguments> skillsOnChannels() {
        return Stream.of("Java", "YAML", "Node")
                .flatMap(kind -> channels().map(channel -> Arguments.of(kind, channel)));
    }

    @ParameterizedTest
    @MethodSource("skillsOnChannels")
    void oneConversationGoesTheSameWay(String kind, Function<String, ChannelCaller> channel) {
        ChannelCaller user = channel.apply(teaRooms.get(kind));

        assertThat(Stream.of(
                                Utterance.LAUNCH,
                                Utterance.of("order a tea", "OrderIntent"),
                                new Utterance("green tea", "OrderIntent", Map.of("tea", "sencha")),
                                Utterance.of("help", "AMAZON.HelpIntent"),
                                new Utterance("I would like an assam", "OrderIntent", Map.of("tea", "assam")),
                                Utterance.of("stop", "AMAZON.StopIntent"))
                        .map(user::say)
                        .toList())
                .extracting(ChannelCaller.Shown::text, ChannelCaller.Shown::listens)
                .containsExactly(
                        tuple("Welcome to the tea room. What would you like?", true),
                        tuple("Which tea?", true),
                        tuple("Cup 1 is sencha & milk. Anything else?", true),
                        tuple("You can order a tea. Will you?", true),
                        tuple("Cup 2 is assam & milk. Anything else?", true),
                        tuple("Goodbye.", false));
    }

    @ParameterizedTest
    @MethodSource("channels")
    void carouselsItemsAreChosenByNameOrNumber(Function<String, ChannelCaller> channel) {
        ChannelCaller user = channel.apply(teaRooms.get("YAML"));

        assertThat(user.say(MENU).json().toString()).contains("Lemon drizzle", "Carrot cake", "Scones");
        assertThat(user.say(new Utterance("the second one", "AMAZON.SelectIntent", Map.of("ListPosition", "2")))
                        .text())
                .startsWith("C it is");
        user.say(MENU);
        assertThat(user.say(new Utterance("lemon drizzle", "NameIntent", Map.of("name", "lemon drizzle")))
                        .text())
                .startsWith("L it is");
        user.say(MENU);
        assertThat(user.say(new Utterance("order a sencha", "OrderIntent", Map.of("tea", "sencha")))
                        .text())
                .startsWith("Cup 1");
    }

    @ParameterizedTest
    @MethodSource("channels")
    void retryDoesNotRunTheTurnAgainButSayingTheSameTwiceDoes(Function<String, ChannelCaller> channel) {
        try (var skill = new StubSkill(OPERATOR)) {
            ChannelCaller user = channel.apply(skill.id());
            JsonNode first = user.request(COUNT);

            assertThat(List.of(user.send(first), user.send(first), user.say(COUNT), user.say(COUNT)))
                    .extracting(ChannelCaller.Shown::text)
                    .containsExactly("Turn 1", "Turn 1", "Turn 2", "Turn 3");
        }
    }

    @ParameterizedTest
    @MethodSource("channels")
    void failedSkillGivesAnApologyInThePlatformsFormat(Function<String, ChannelCaller> channel) {
        try (var skill = new StubSkill(OPERATOR)) {
            skill.answers(call -> new StubSkill.Answer(500, "a stack trace"));

            ChannelCaller.Shown shown = channel.apply(skill.id()).say(COUNT);

            assertThat(shown.text()).startsWith("Sorry");
            assertThat(shown.json().toString()).doesNotContain("stack trace");
        }
    }

    @ParameterizedTest
    @MethodSource("channels")
    void disconnectedChannelRefusesEvenItsPlatform(Function<String, ChannelCaller> channel) {
        try (var skill = new StubSkill(OPERATOR)) {
            ChannelCaller user = channel.apply(skill.id());
            assertThat(ANYONE.post(user.route(), user.request(COUNT).toString()).status())
                    .isIn(400, 401);
            OPERATOR.delete(user.route()).is(204);

            assertThat(user.post(user.request(COUNT)).status()).isIn(400, 403);
            assertThat(skill.calls()).isEmpty();

            OPERATOR.post(
                            user.route(),
                            user.request(COUNT).put("userId", "for web chat").toString())
                    .is(200);
            assertThat(skill.calls()).hasSize(1);
        }
    }

    /** Each value in turn becomes one of every other type. */
    @ParameterizedTest
    @MethodSource("channels")
    void valueOfAnyTypeAnywhereIsToleratedOrRefusedWithItsCause(Function<String, ChannelCaller> channel) {
        ChannelCaller user = channel.apply(teaRooms.get("YAML"));
        ObjectNode request = user.request(new Utterance("order a sencha", "OrderIntent", Map.of("tea", "sencha")))
                .put("userId", "for web chat");

        for (JsonPointer place : places(request, JsonPointer.empty()).toList()) {
            for (JsonNode other : json("[null, 1.5, 'a\\u0000b', [[]], {'a': {}}]")) {
                ObjectNode changed = request.deepCopy();
                ((ObjectNode) changed.at(place.head())).set(place.last().getMatchingProperty(), other);
                Response response = OPERATOR.post(user.route(), changed.toString());
                assertThat(response.status())
                        .as("%s as %s: %s", place, other, response.text())
                        .isIn(200, 400);
                assertThat(response.text()).as("%s as %s", place, other).doesNotContain("something went wrong");
            }
        }
    }

    private static Stream<JsonPointer> places(JsonNode node, JsonPointer at) {
        return node.isArray()
                ? IntStream.range(0, node.size()).boxed().flatMap(i -> places(node.get(i), at.appendIndex(i)))
                : node.propertyStream()
                        .flatMap(member -> Stream.concat(
                                Stream.of(at.appendProperty(member.getKey())),
                                places(member.getValue(), at.appendProperty(member.getKey()))));
    }
}
