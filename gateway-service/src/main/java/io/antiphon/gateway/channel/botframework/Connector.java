package io.antiphon.gateway.channel.botframework;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.gateway.channel.ClientTokens;
import io.antiphon.gateway.channel.Connection;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.channel.Pushing;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.Command;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Message;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Requests;
import io.antiphon.messages.Subject;
import io.antiphon.outbound.Outbound;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Vault;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Posts activities to the service that a verified activity named. */
@Component
class Connector implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(Connector.class);
    private static final Duration PATIENCE = Duration.ofSeconds(4);
    private static final Outbound.Limits LIMITS = new Outbound.Limits(Duration.ofSeconds(3), 64 * 1024);

    private final Requests requests;
    private final ClientTokens tokens;
    private final Clock clock;
    private final Outbound outbound;
    private final Vault vault;

    /** A request of the gateway to itself, so that an activity is posted once however many instances get the call's retries. */
    @Message(owner = "gateway", name = "PostActivity")
    record PostActivity(SkillRef skill, String conversationId, Sealed bot, Sealed activity) implements Command<Done> {

        @Override
        public String key() {
            return skill.skillId() + "/" + conversationId;
        }

        @Override
        public Subject subject() {
            return skill.subject();
        }
    }

    Connector(Requests requests, BotFrameworkProperties properties, Outbound outbound, Vault vault, Clock clock) {
        this.clock = clock;
        this.requests = requests;
        this.tokens = new ClientTokens(properties.login(), "https://api.botframework.com/.default", clock);
        this.outbound = outbound;
        this.vault = vault;
    }

    /** The name is what a second attempt at the same activity has in common with the first. */
    void post(Connection connection, ObjectNode activity, @Nullable String name) {
        requests.ask(
                new PostActivity(
                        connection.skill(),
                        Fields.text(activity.at("/conversation/id")),
                        vault.seal(String.valueOf(connection.json())),
                        vault.seal(activity.toString())),
                name,
                PATIENCE);
    }

    @Handles
    Done deliver(PostActivity request) {
        BotSettings bot = JsonMapper.shared().readValue(vault.open(request.bot()), BotSettings.class);
        JsonNode activity = JsonMapper.shared().readTree(vault.open(request.activity()));
        try {
            send(bot, activity);
            return Done.DONE;
        } catch (Refusal refusal) {
            LOG.warn(
                    "A reply of the skill {} did not reach the Bot Framework. It is posted again if the call is retried: {}",
                    request.skill().skillId(),
                    refusal.getMessage());
            throw new Refusal(502, "CONNECTOR_FAILED", "The reply could not be posted. " + refusal.getMessage());
        }
    }

    /** Throws a {@link Refusal} that says whether another try may help. */
    void send(BotSettings bot, JsonNode activity) {
        String url = Fields.text(activity.path("serviceUrl")).replaceFirst("/+$", "") + "/v3/conversations/"
                + segment(Fields.text(activity.at("/conversation/id"))) + "/activities"
                + Fields.first(activity.path("replyToId"))
                        .map(id -> "/" + segment(id))
                        .orElse("");
        try {
            Outbound.Response response = tokens.call(
                    bot.client(),
                    401,
                    authorization -> outbound.postJson(
                            URI.create(url),
                            Map.of(HttpHeaders.AUTHORIZATION, authorization),
                            JsonMapper.shared().writeValueAsBytes(activity),
                            LIMITS));
            if (response.status() / 100 != 2) {
                throw Pushing.refusal(
                        "The connector", response, Fields.text(response.json().at("/error/code")), clock.instant());
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal(502, "PLATFORM_UNREACHABLE", "The connector cannot be reached: " + e.getMessage());
        }
    }

    @Override
    public void close() {
        tokens.close();
    }

    private static String segment(String id) {
        return id.matches("\\.+") ? id.replace(".", "%2E") : UriUtils.encode(id, UTF_8);
    }
}
