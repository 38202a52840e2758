package io.antiphon.gateway.channel.webchat;

import io.antiphon.alexa.AlexaDirectiveMapper;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.auth.RateLimiter;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.ChannelComponent;
import io.antiphon.gateway.channel.ChannelSimulation;
import io.antiphon.gateway.channel.ChannelTurn;
import io.antiphon.gateway.channel.ChannelWebhookRequest;
import io.antiphon.gateway.channel.DialogClient;
import io.antiphon.gateway.channel.SkillChannelSettings;
import io.antiphon.gateway.channel.VerifiedWebhookContext;
import io.antiphon.gateway.rendering.DisplayCapabilities;
import io.antiphon.gateway.rendering.DisplayCapabilities.Part;
import io.antiphon.gateway.turn.TurnRequestBody;
import io.antiphon.gateway.turn.TurnResponseBody;
import io.antiphon.gateway.web.RequestBodyReader;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.gateway.web.RequestLimitProperties;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.secrets.BearerTokens;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.cors.CorsUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The channel for a partner's web pages. A browser sends the same body as the turns route takes, and its users are the
 * partner's own users.
 */
@ChannelComponent(name = WebChatChannel.NAME, title = "Web chat", hasOwnUserIds = false)
class WebChatChannel implements Channel {

    static final String NAME = "web-chat";

    private static final DisplayCapabilities DISPLAY =
            DisplayCapabilities.of(Part.values()).withQuickReplies(Integer.MAX_VALUE, Integer.MAX_VALUE);
    private static final Set<String> BODY_FIELDS =
            Set.of("userId", "locale", "launch", "text", "event", "end", "device");

    /** A browser must not be able to tell a skill that a permission was granted, or that a purchase went through. */
    private static final Pattern ALLOWED_EVENTS = Pattern.compile(
            "selected|noInput|Channel\\.Event|AudioPlayer\\.Playback\\w+|Alexa\\.Presentation\\.APL\\.UserEvent");

    private final DialogClient dialog;
    private final BearerTokens tokens;
    private final RateLimiter rates;
    private final RequestBodyReader bodies;
    private final RequestLimitProperties limits;

    WebChatChannel(
            DialogClient dialog,
            BearerTokens tokens,
            RateLimiter rates,
            RequestBodyReader bodies,
            RequestLimitProperties limits) {
        this.dialog = dialog;
        this.tokens = tokens;
        this.rates = rates;
        this.bodies = bodies;
        this.limits = limits;
    }

    @Override
    public boolean matchesRequest(JsonNode body) {
        return !body.propertyNames().isEmpty() && BODY_FIELDS.containsAll(body.propertyNames());
    }

    @Override
    public Object validateSettings(JsonNode settings) {
        return bodies.bind(settings, WebChatSettings.class).validated();
    }

    @Override
    public void verify(ChannelWebhookRequest call, SkillChannelSettings channelSettings) {
        WebChatSettings settings = channelSettings.require(WebChatSettings.class);
        TokenGrant.ForChat grant = verifyToken(call);
        if (!channelSettings.skill().equals(SkillRef.of(grant))) {
            throw new ServiceException(403, "ACCESS_DENIED", "The token is for another skill.");
        }
        if (CorsUtils.isCorsRequest(call.request())) {
            call.header(HttpHeaders.ORIGIN).ifPresent(settings::requireAllowedOrigin);
        }
        rates.countChatTurn(channelSettings.skill().user(grant.userId()));
    }

    @Override
    public @Nullable ResponseEntity<JsonNode> handle(ChannelWebhookRequest call, VerifiedWebhookContext context) {
        ChannelTurn channelTurn = toChannelTurn(call, context);
        if (!call.header(HttpHeaders.ACCEPT).orElse("").contains(MediaType.TEXT_EVENT_STREAM_VALUE)) {
            return ResponseEntity.ok(render(
                    dialog.takeTurn(context, channelTurn, gathered -> {}),
                    channelTurn.turn().device(),
                    context));
        }
        var stream = new WebChatEventStream(call.response());
        try {
            TurnResult result = dialog.takeTurn(
                    context,
                    channelTurn,
                    speech -> stream.sendProgress(DisplayCapabilities.withoutAlexaMarkup(speech)));
            stream.sendReply(
                    result.progress().stream()
                            .map(DisplayCapabilities::withoutAlexaMarkup)
                            .toList(),
                    render(result, channelTurn.turn().device(), context));
        } catch (ServiceException error) {
            if (!stream.hasStarted()) {
                throw error;
            }
            stream.sendError(error);
        }
        return null;
    }

    @Override
    public Reply simulate(ChannelSimulation simulation) {
        Device requested = simulation.turn().device();
        Device device = requested.equals(Device.PLAIN) ? Device.SCREEN : requested;
        return adaptReply(simulation.takeTurnDirectly(device), device);
    }

    private ChannelTurn toChannelTurn(ChannelWebhookRequest call, VerifiedWebhookContext context) {
        if (!call.json().isObject()) {
            throw ServiceException.invalid("The body must be an object.");
        }
        TurnRequestBody body = bodies.bind(call.json(), TurnRequestBody.class);
        TokenGrant.ForChat grant = context.isSimulation() ? null : verifyToken(call);
        if (grant != null && body.userId() != null && !body.userId().equals(grant.userId())) {
            throw new ServiceException(403, "ACCESS_DENIED", "The token is for another user. Leave userId out.");
        }
        Turn turn = body.toTurn(
                NAME,
                grant == null ? RequestIdentifierValidator.requireUserId(body.userId()) : grant.userId(),
                limits.maxText());
        if (turn.input() instanceof Intent
                || (turn.input() instanceof Input.Event event
                        && !ALLOWED_EVENTS.matcher(event.name()).matches())) {
            throw ServiceException.invalid(
                    "A browser may send launch, text, end, and the events selected, noInput, Channel.Event, AudioPlayer.Playback… and Alexa.Presentation.APL.UserEvent.");
        }
        return new ChannelTurn(
                        body.device() == null ? turn.withDevice(Device.SCREEN) : turn,
                        ChannelTurn.defaultSession(turn),
                        limits.deadline(),
                        null)
                .withTokenIssuedAt(grant == null ? null : grant.issuedAt());
    }

    private static Reply adaptReply(TurnResult result, Device device) {
        Reply reply = DISPLAY.adapt(result);
        for (Attachment.Directive directive : result.reply().all(Attachment.Directive.class)) {
            boolean drawable =
                    device.can(Device.Ability.APL) || !directive.type().startsWith("Alexa.Presentation.APL.");
            if (drawable && AlexaDirectiveMapper.audioPlayedBy(directive).isEmpty()) {
                reply = reply.with(directive);
            }
        }
        return reply;
    }

    /** The cause of a failure and the trace are for the skill's author, so only a simulation gets them. */
    private static JsonNode render(TurnResult result, Device device, VerifiedWebhookContext context) {
        return JsonMapper.shared()
                .valueToTree(TurnResponseBody.of(
                        new TurnResult(
                                adaptReply(result, device),
                                result.locale(),
                                result.sessionId(),
                                result.ended(),
                                null,
                                result.understood(),
                                null,
                                result.progress(),
                                context.isSimulation() ? result.error() : null,
                                context.isSimulation() ? result.trace() : List.of()),
                        NAME));
    }

    private TokenGrant.ForChat verifyToken(ChannelWebhookRequest call) {
        try {
            if (tokens.verify(call.token(HttpHeaders.AUTHORIZATION).orElse("")) instanceof TokenGrant.ForChat grant) {
                return grant;
            }
            throw new ServiceException(
                    403,
                    "ACCESS_DENIED",
                    "Web chat needs a token from POST /v1/skills/{skill}/users/{user}/chat-tokens.");
        } catch (BearerTokens.InvalidTokenException e) {
            throw new ServiceException(
                    401,
                    e.isExpired() ? "EXPIRED_TOKEN" : "INVALID_TOKEN",
                    call.header(HttpHeaders.AUTHORIZATION).isEmpty()
                            ? "Send a chat token in the header Authorization: Bearer."
                            : String.valueOf(e.getMessage()));
        }
    }
}
