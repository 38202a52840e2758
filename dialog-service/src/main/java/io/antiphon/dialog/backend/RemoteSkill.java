package io.antiphon.dialog.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.alexa.AlexaFormatException;
import io.antiphon.alexa.AlexaRequest.AlexaSession;
import io.antiphon.alexa.AlexaSettings;
import io.antiphon.alexa.Envelope;
import io.antiphon.alexa.RequestType;
import io.antiphon.alexa.SkillResponse;
import io.antiphon.dialog.inspection.Notes;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.Inspection;
import io.antiphon.messages.dialog.Session;
import io.antiphon.outbound.Outbound;
import io.antiphon.messages.Grant;
import io.antiphon.messages.Sealed;
import io.antiphon.understanding.Answer;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A skill that speaks Alexa's JSON over HTTP. We play Alexa's part. */
final class RemoteSkill implements Backend {

    private static final int QUOTED_LENGTH = 300;

    private final Platform platform;
    private final URI endpoint;
    private final String applicationId;
    private final ClientSecrets secrets;
    private final CallSignature signature;

    RemoteSkill(Platform platform, URI endpoint, String applicationId, ClientSecrets secrets) {
        this.platform = platform;
        this.endpoint = endpoint;
        this.applicationId = applicationId;
        this.secrets = secrets;
        this.signature = new CallSignature(secrets);
    }

    @Override
    public Answer call(SkillCall call) throws SkillFailedException {
        Instant now = platform.clock().instant();
        ObjectNode envelope = envelope(call, now);
        Outbound.Response response = call.witness()
                .watch(
                        Inspection.Kind.SKILL,
                        RequestType.of(call.turn().input()).name(),
                        envelope,
                        () -> post(JsonMapper.shared().writeValueAsBytes(envelope), now, call.time()),
                        Outbound.Response::json);
        if (response.status() / 100 != 2) {
            throw SkillFailedException.broken(
                    "The skill answered with HTTP status %d: %s".formatted(response.status(), quote(response.body())),
                    null);
        }
        try {
            SkillResponse checked = SkillResponse.read(
                    platform.mediaLinks()
                            .replaceIn(response.parse(), call.user().skill(), secrets.validAt(now), call.witness()),
                    RequestType.of(call.turn().input()));
            return new Answer(checked.reply(), checked.sessionAttributes(), null);
        } catch (StreamConstraintsException e) {
            throw SkillFailedException.invalid("The response has values that are nested more than %d deep, or too long."
                    .formatted(Outbound.MAX_JSON_DEPTH));
        } catch (JacksonException e) {
            throw SkillFailedException.invalid("The response is not JSON: " + quote(response.body()));
        } catch (AlexaFormatException e) {
            throw SkillFailedException.invalid(e.getMessage());
        }
    }

    private ObjectNode envelope(SkillCall call, Instant now) {
        Session.Carried session = call.session();
        var envelope = new Envelope(
                call.turn(),
                applicationId,
                session == null ? null : new AlexaSession(session.id(), session.isNew(), session.attributes()),
                call.openTurn().requestId(),
                now,
                access(call, now));
        if (call.turn().channel().equals(AlexaSettings.CHANNEL)
                && call.turn().nativeRequest() instanceof ObjectNode original) {
            return call.verified() ? envelope.forwarded(original) : envelope.simulated(original);
        }
        return envelope.built();
    }

    private Envelope.Access access(SkillCall call, Instant now) {
        SkillRef skill = call.user().skill();
        var grant = new Grant.ForUser(
                skill.partnerId(),
                skill.skillId(),
                call.user().userId(),
                call.inSession(),
                call.openTurn().id(),
                call.witness() instanceof Notes,
                now);
        Sealed accessToken = call.settings().accessToken();
        return new Envelope.Access(
                platform.url(),
                platform.tokens().issue(grant),
                call.settings().permissions(),
                accessToken == null ? null : platform.vault().open(accessToken));
    }

    private Outbound.Response post(byte[] body, Instant now, Duration time) throws SkillFailedException {
        try {
            return platform.outbound()
                    .postJson(
                            endpoint,
                            Map.of(CallSignature.HEADER, signature.of(body, now)),
                            body,
                            new Outbound.Limits(time, platform.maxResponseBytes()));
        } catch (SocketTimeoutException e) {
            throw SkillFailedException.timedOut(time);
        } catch (Outbound.TooLargeException e) {
            throw SkillFailedException.invalid(
                    e.getMessage() + " The operator sets it as antiphon.skills.max-response.");
        } catch (IOException e) {
            throw SkillFailedException.broken("The skill's endpoint cannot be reached: " + e.getMessage(), null);
        }
    }

    private static String quote(byte[] body) {
        String start = new String(body, 0, Math.min(body.length, QUOTED_LENGTH), UTF_8)
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
        return body.length > QUOTED_LENGTH ? start + "…" : start;
    }
}
