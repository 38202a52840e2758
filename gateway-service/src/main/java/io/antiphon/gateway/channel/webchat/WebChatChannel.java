package io.antiphon.gateway.channel.webchat;

import io.antiphon.alexa.Directives;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.auth.Rates;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.Connection;
import io.antiphon.gateway.channel.Inbound;
import io.antiphon.gateway.channel.Line;
import io.antiphon.gateway.channel.Simulation;
import io.antiphon.gateway.channel.Webhook;
import io.antiphon.gateway.display.Display;
import io.antiphon.gateway.display.Display.Part;
import io.antiphon.gateway.turn.TurnAnswer;
import io.antiphon.gateway.turn.TurnBody;
import io.antiphon.gateway.web.Bodies;
import io.antiphon.gateway.web.Limits;
import io.antiphon.gateway.web.Names;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Grant;
import io.antiphon.secrets.Tokens;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.cors.CorsUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Takes the turns route's body from a browser. Its users are the partner's own, as on that route. */
@Component
class WebChatChannel implements Channel {

    static final String NAME = "web-chat";

    private static final Display DISPLAY =
            Display.of(Part.values()).withQuickReplies(Integer.MAX_VALUE, Integer.MAX_VALUE);
    private static final Set<String> FIELDS = Set.of("userId", "locale", "launch", "text", "event", "end", "device");

    /** A browser must not be able to tell a skill that a permission was granted, or that a purchase went through. */
    private static final Pattern EVENTS = Pattern.compile(
            "selected|noInput|Channel\\.Event|AudioPlayer\\.Playback\\w+|Alexa\\.Presentation\\.APL\\.UserEvent");

    private final Tokens tokens;
    private final Rates rates;
    private final Bodies bodies;
    private final Limits limits;

    WebChatChannel(Tokens tokens, Rates rates, Bodies bodies, Limits limits) {
        this.tokens = tokens;
        this.rates = rates;
        this.bodies = bodies;
        this.limits = limits;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean hasUsersOfItsOwn() {
        return false;
    }

    @Override
    public boolean recognises(JsonNode body) {
        return !body.propertyNames().isEmpty() && FIELDS.containsAll(body.propertyNames());
    }

    @Override
    public Object checkSettings(JsonNode settings) {
        return bodies.bind(settings, ChatSettings.class).checked();
    }

    @Override
    public void verify(Webhook call, Connection connection) {
        ChatSettings settings = connection.require(ChatSettings.class);
        Grant.ForChat grant = grant(call);
        if (!connection.skill().equals(SkillRef.of(grant))) {
            throw new Refusal(403, "ACCESS_DENIED", "The token is for another skill.");
        }
        if (CorsUtils.isCorsRequest(call.request())) {
            call.header(HttpHeaders.ORIGIN).ifPresent(settings::check);
        }
        rates.countChatTurn(connection.skill().user(grant.userId()));
    }

    @Override
    public @Nullable ResponseEntity<JsonNode> answer(Webhook call, Line line) {
        Inbound inbound = read(call, line);
        if (!call.header(HttpHeaders.ACCEPT).orElse("").contains(MediaType.TEXT_EVENT_STREAM_VALUE)) {
            return ResponseEntity.ok(
                    write(line.take(inbound, gathered -> {}), inbound.turn().device(), line));
        }
        var stream = new ChatStream(call.response());
        try {
            TurnResult result = line.take(inbound, speech -> stream.progress(Display.spoken(speech)));
            stream.reply(
                    result.progress().stream().map(Display::spoken).toList(),
                    write(result, inbound.turn().device(), line));
        } catch (Refusal refusal) {
            if (!stream.hasStarted()) {
                throw refusal;
            }
            stream.error(refusal);
        }
        return null;
    }

    @Override
    public Reply simulate(Simulation simulation) {
        Device given = simulation.turn().device();
        Device device = given.equals(Device.PLAIN) ? Device.SCREEN : given;
        return shown(simulation.take(device), device);
    }

    private Inbound read(Webhook call, Line line) {
        if (!call.json().isObject()) {
            throw Refusal.invalid("The body must be an object.");
        }
        TurnBody body = bodies.bind(call.json(), TurnBody.class);
        Grant.ForChat grant = line.isSimulation() ? null : grant(call);
        if (grant != null && body.userId() != null && !body.userId().equals(grant.userId())) {
            throw new Refusal(403, "ACCESS_DENIED", "The token is for another user. Leave userId out.");
        }
        Turn turn = body.toTurn(NAME, grant == null ? Names.userId(body.userId()) : grant.userId(), limits.maxText());
        if (turn.input() instanceof Intent
                || (turn.input() instanceof Input.Event event
                        && !EVENTS.matcher(event.name()).matches())) {
            throw Refusal.invalid(
                    "A browser may send launch, text, end, and the events selected, noInput, Channel.Event, AudioPlayer.Playback… and Alexa.Presentation.APL.UserEvent.");
        }
        return new Inbound(
                        body.device() == null ? turn.withDevice(Device.SCREEN) : turn,
                        TurnBody.sessionOf(turn),
                        limits.deadline(),
                        null)
                .withAdmission(grant == null ? null : grant.issuedAt());
    }

    private static Reply shown(TurnResult result, Device device) {
        Reply reply = DISPLAY.fit(result);
        for (Attachment.Directive directive : result.reply().all(Attachment.Directive.class)) {
            boolean drawable =
                    device.can(Device.Ability.APL) || !directive.type().startsWith("Alexa.Presentation.APL.");
            if (drawable && Directives.playedBy(directive).isEmpty()) {
                reply = reply.with(directive);
            }
        }
        return reply;
    }

    /** The cause of a failure is for the skill's author, and not for its users. */
    private static JsonNode write(TurnResult result, Device device, Line line) {
        return JsonMapper.shared()
                .valueToTree(TurnAnswer.of(
                        new TurnResult(
                                shown(result, device),
                                result.locale(),
                                result.sessionId(),
                                result.ended(),
                                null,
                                result.understood(),
                                null,
                                result.progress(),
                                line.isSimulation() ? result.error() : null,
                                line.isSimulation() ? result.trace() : List.of()),
                        NAME));
    }

    private Grant.ForChat grant(Webhook call) {
        try {
            if (tokens.verify(call.token(HttpHeaders.AUTHORIZATION).orElse("")) instanceof Grant.ForChat grant) {
                return grant;
            }
            throw new Refusal(
                    403,
                    "ACCESS_DENIED",
                    "Web chat needs a token from POST /v1/skills/{skill}/users/{user}/chat-tokens.");
        } catch (Tokens.InvalidTokenException e) {
            throw new Refusal(
                    401,
                    e.isExpired() ? "EXPIRED_TOKEN" : "INVALID_TOKEN",
                    call.header(HttpHeaders.AUTHORIZATION).isEmpty()
                            ? "Send a chat token in the header Authorization: Bearer."
                            : String.valueOf(e.getMessage()));
        }
    }
}
