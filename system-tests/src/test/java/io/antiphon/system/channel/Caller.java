package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.system.support.Api;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.Response;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** One user on one platform, whose calls are signed as that platform's are. It carries on what the platform would. */
abstract class Caller {

    /** What the user gets. */
    record Shown(String text, boolean listens, JsonNode json) {}

    final String skill;
    final String channel;
    final String user = Platform.unique("user");
    final String session = Platform.unique("session");

    Caller(String skill, String channel, String settings) {
        this.skill = skill;
        this.channel = channel;
        OPERATOR.put(route(), settings).is(204);
    }

    static Stream<Named<Function<String, Caller>>> all() {
        return Stream.of(
                Named.of("Alexa", AlexaCaller::new),
                Named.of("Dialogflow ES, which understands nothing itself", skill -> new EsCaller(skill, "")),
                Named.of("Dialogflow ES for the Assistant", skill -> new EsCaller(skill, "google")),
                Named.of("Dialogflow ES for Facebook", skill -> new EsCaller(skill, "facebook")),
                Named.of("Dialogflow ES for Google Chat", skill -> new EsCaller(skill, "hangouts")),
                Named.of("Dialogflow CX", CxCaller::new),
                Named.of("Actions v2", ActionsV2Caller::new),
                Named.of("Actions v3", ActionsV3Caller::new),
                Named.of("Bot Framework", BotCaller::new),
                Named.of("Web chat", ChatCaller::new));
    }

    abstract ObjectNode request(Utterance utterance);

    abstract Api signed(Api api, byte[] body);

    abstract Shown read(JsonNode answer);

    final String route() {
        return "/v1/skills/" + skill + "/channels/" + channel;
    }

    final Response post(JsonNode request) {
        byte[] body = request.toString().getBytes(UTF_8);
        return signed(ANYONE, body).send("POST", route(), body);
    }

    final Shown send(JsonNode request) {
        return read(post(request).is(200).body());
    }

    final Shown say(Utterance utterance) {
        return send(request(utterance));
    }
}
