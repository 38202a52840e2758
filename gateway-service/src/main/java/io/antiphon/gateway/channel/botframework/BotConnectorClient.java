package io.antiphon.gateway.channel.botframework;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.channel.OAuthTokenClient;
import io.antiphon.gateway.channel.PushChannel;
import io.antiphon.gateway.channel.SkillChannelSettings;
import io.antiphon.messages.Command;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Done;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.outbound.OutboundHttpClient;
import io.antiphon.secrets.Encryptor;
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

/** Posts activities to the Bot Connector service that a verified activity named. */
@Component
class BotConnectorClient implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(BotConnectorClient.class);
    private static final Duration POST_TIMEOUT = Duration.ofSeconds(4);
    private static final OutboundHttpClient.Limits LIMITS =
            new OutboundHttpClient.Limits(Duration.ofSeconds(3), 64 * 1024);

    private final RequestSender requests;
    private final OAuthTokenClient tokens;
    private final Clock clock;
    private final OutboundHttpClient outbound;
    private final Encryptor encryptor;

    /**
     * A command that the gateway sends to itself, so that an activity is posted only once even if retries reach several
     * instances.
     */
    @Message(owner = "gateway", name = "PostActivity")
    record PostActivity(SkillRef skill, String conversationId, EncryptedText bot, EncryptedText activity)
            implements Command<Done> {

        @Override
        public String key() {
            return skill.skillId() + "/" + conversationId;
        }

        @Override
        public DataSubject subject() {
            return skill.subject();
        }
    }

    BotConnectorClient(
            RequestSender requests,
            BotFrameworkProperties properties,
            OutboundHttpClient outbound,
            Encryptor encryptor,
            Clock clock) {
        this.clock = clock;
        this.requests = requests;
        this.tokens = new OAuthTokenClient(properties.login(), "https://api.botframework.com/.default", clock);
        this.outbound = outbound;
        this.encryptor = encryptor;
    }

    /** Posts the activity unless an activity with the same idempotency key has already been posted. */
    void postOnce(SkillChannelSettings channelSettings, ObjectNode activity, @Nullable String name) {
        requests.send(
                new PostActivity(
                        channelSettings.skill(),
                        ChannelJsonFields.text(activity.at("/conversation/id")),
                        encryptor.encrypt(String.valueOf(channelSettings.json())),
                        encryptor.encrypt(activity.toString())),
                name,
                POST_TIMEOUT);
    }

    @Handles
    Done deliver(PostActivity request) {
        BotFrameworkSettings bot =
                JsonMapper.shared().readValue(encryptor.decrypt(request.bot()), BotFrameworkSettings.class);
        JsonNode activity = JsonMapper.shared().readTree(encryptor.decrypt(request.activity()));
        try {
            send(bot, activity);
            return Done.DONE;
        } catch (ServiceException error) {
            LOG.warn(
                    "A reply of the skill {} did not reach the Bot Framework. It is posted again if the call is retried: {}",
                    request.skill().skillId(),
                    error.getMessage());
            throw new ServiceException(502, "CONNECTOR_FAILED", "The reply could not be posted. " + error.getMessage());
        }
    }

    /** Posts the activity. The status of a thrown exception says whether a retry may succeed. */
    void send(BotFrameworkSettings bot, JsonNode activity) {
        String url = ChannelJsonFields.text(activity.path("serviceUrl")).replaceFirst("/+$", "") + "/v3/conversations/"
                + encodePathSegment(ChannelJsonFields.text(activity.at("/conversation/id"))) + "/activities"
                + ChannelJsonFields.firstText(activity.path("replyToId"))
                        .map(id -> "/" + encodePathSegment(id))
                        .orElse("");
        try {
            OutboundHttpClient.Response response = tokens.call(
                    bot.oauthClient(),
                    401,
                    authorization -> outbound.postJson(
                            URI.create(url),
                            Map.of(HttpHeaders.AUTHORIZATION, authorization),
                            JsonMapper.shared().writeValueAsBytes(activity),
                            LIMITS));
            if (response.status() / 100 != 2) {
                throw PushChannel.platformError(
                        "The connector",
                        response,
                        ChannelJsonFields.text(response.json().at("/error/code")),
                        clock.instant());
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new ServiceException(
                    502, "PLATFORM_UNREACHABLE", "The connector cannot be reached: " + e.getMessage());
        }
    }

    @Override
    public void close() {
        tokens.close();
    }

    private static String encodePathSegment(String id) {
        return id.matches("\\.+") ? id.replace(".", "%2E") : UriUtils.encode(id, UTF_8);
    }
}
