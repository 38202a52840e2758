package io.antiphon.testing.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Plays one user on one platform. It builds and signs requests as that platform does, and keeps the state that the
 * platform would keep between turns. Creating a caller connects the skill to the caller's channel.
 */
public abstract class ChannelCaller {

    /** What the user gets: the text, whether the platform keeps listening, and the whole response. */
    public record Shown(String text, boolean listens, JsonNode json) {}

    final String skill;
    final String user = "user-" + UUID.randomUUID().toString().substring(0, 8);
    final String session = "session-" + UUID.randomUUID().toString().substring(0, 8);
    private final String channel;
    private final TestHttpClient gateway;

    ChannelCaller(TestHttpClient owner, String skill, String channel, String settings) {
        this.skill = skill;
        this.channel = channel;
        this.gateway = TestHttpClient.at(owner.url());
        owner.put(route(), settings).is(204);
    }

    /** Returns a factory for each kind of caller. Each factory takes the id of one of the owner's skills. */
    public static Stream<Named<Function<String, ChannelCaller>>> all(TestHttpClient owner) {
        return Stream.of(
                Named.of("Alexa", skill -> new AlexaCaller(owner, skill)),
                Named.of("Dialogflow ES without intents", skill -> new DialogflowEsCaller(owner, skill, "")),
                Named.of("Dialogflow ES for the Assistant", skill -> new DialogflowEsCaller(owner, skill, "google")),
                Named.of("Dialogflow ES for Facebook", skill -> new DialogflowEsCaller(owner, skill, "facebook")),
                Named.of("Dialogflow ES for Google Chat", skill -> new DialogflowEsCaller(owner, skill, "hangouts")),
                Named.of("Dialogflow CX", skill -> new DialogflowCxCaller(owner, skill)),
                Named.of("Actions v2", skill -> new ActionsV2Caller(owner, skill)),
                Named.of("Actions v3", skill -> new ActionsV3Caller(owner, skill)),
                Named.of("Bot Framework", skill -> new BotFrameworkCaller(owner, skill)),
                Named.of("Web chat", skill -> new WebChatCaller(owner, skill)));
    }

    /** Builds the platform's request for the utterance. */
    public abstract ObjectNode request(Utterance utterance);

    /** Adds the platform's signature, token or secret to the client. */
    public abstract TestHttpClient signed(TestHttpClient api, byte[] body);

    /** Validates the response against the vendor's model, where there is one, and extracts what the user gets. */
    public abstract Shown read(JsonNode answer);

    public final String skillId() {
        return skill;
    }

    public final String channel() {
        return channel;
    }

    public final String userId() {
        return user;
    }

    public final String sessionId() {
        return session;
    }

    public final String route() {
        return "/v1/skills/" + skill + "/channels/" + channel;
    }

    public final Response post(JsonNode request) {
        byte[] body = request.toString().getBytes(UTF_8);
        return signed(gateway, body).send("POST", route(), body);
    }

    public final Shown send(JsonNode request) {
        return read(post(request).is(200).body());
    }

    public final Shown say(Utterance utterance) {
        return send(request(utterance));
    }
}
