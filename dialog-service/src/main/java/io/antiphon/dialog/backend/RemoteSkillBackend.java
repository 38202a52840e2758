package io.antiphon.dialog.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.alexa.AlexaChannelSettings;
import io.antiphon.alexa.AlexaFormatException;
import io.antiphon.alexa.AlexaRequest.AlexaSession;
import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.alexa.AlexaRequestWriter;
import io.antiphon.alexa.AlexaSkillResponse;
import io.antiphon.conversation.Intent;
import io.antiphon.dialog.inspection.InspectionRecorder;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.dialog.TurnInspection;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.outbound.OutboundHttpClient;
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

/** Calls a remote skill over HTTP, with the same JSON that Alexa would send, and checks its response. */
final class RemoteSkillBackend implements SkillBackend {

    private static final int MAX_QUOTED_BYTES = 300;

    private final BackendDependencies dependencies;
    private final URI endpoint;
    private final String applicationId;
    private final ClientSecrets secrets;
    private final RequestSigner signer;

    RemoteSkillBackend(BackendDependencies dependencies, URI endpoint, String applicationId, ClientSecrets secrets) {
        this.dependencies = dependencies;
        this.endpoint = endpoint;
        this.applicationId = applicationId;
        this.secrets = secrets;
        this.signer = new RequestSigner(secrets);
    }

    @Override
    public Answer call(SkillCall call) throws SkillFailedException {
        Instant now = dependencies.clock().instant();
        ObjectNode envelope = envelope(call, now);
        if (call.turn().input() instanceof Intent) {
            envelope.withObject("/context/Antiphon")
                    .put("exactMatch", call.userView().isExactMatch());
        }
        OutboundHttpClient.Response response = call.recorder()
                .record(
                        TurnInspection.Kind.SKILL,
                        AlexaRequestType.of(call.turn().input()).name(),
                        envelope,
                        () -> post(JsonMapper.shared().writeValueAsBytes(envelope), now, call.timeout()),
                        OutboundHttpClient.Response::json);
        if (response.status() / 100 != 2) {
            throw SkillFailedException.internalError(
                    "The skill answered with HTTP status %d: %s".formatted(response.status(), quote(response.body())),
                    null);
        }
        try {
            AlexaSkillResponse checked = AlexaSkillResponse.read(
                    dependencies
                            .presignedUrls()
                            .replaceIn(response.parse(), call.user().skill(), secrets.validAt(now), call.recorder()),
                    AlexaRequestType.of(call.turn().input()));
            return new Answer(checked.reply(), checked.sessionAttributes(), null);
        } catch (StreamConstraintsException e) {
            throw SkillFailedException.invalid("The response has values that are nested more than %d deep, or too long."
                    .formatted(OutboundHttpClient.MAX_JSON_DEPTH));
        } catch (JacksonException e) {
            throw SkillFailedException.invalid("The response is not JSON: " + quote(response.body()));
        } catch (AlexaFormatException e) {
            throw SkillFailedException.invalid(e.getMessage());
        }
    }

    private ObjectNode envelope(SkillCall call, Instant now) {
        TurnSession.Carried session = call.session();
        var writer = new AlexaRequestWriter(
                call.turn(),
                applicationId,
                session == null ? null : new AlexaSession(session.id(), session.isNew(), session.attributes()),
                call.running().requestId(),
                now,
                access(call, now));
        if (call.turn().channel().equals(AlexaChannelSettings.CHANNEL)
                && call.turn().nativeRequest() instanceof ObjectNode original) {
            return call.verified() ? writer.writeForwarded(original) : writer.writeSimulated(original);
        }
        return writer.writeNew();
    }

    private AlexaRequestWriter.ApiAccess access(SkillCall call, Instant now) {
        SkillRef skill = call.user().skill();
        var grant = new TokenGrant.ForUser(
                skill.partnerId(),
                skill.skillId(),
                call.user().userId(),
                call.inSession(),
                call.running().id(),
                call.recorder() instanceof InspectionRecorder,
                now);
        EncryptedText accessToken = call.userView().accessToken();
        return new AlexaRequestWriter.ApiAccess(
                dependencies.url(),
                dependencies.tokens().issue(grant),
                call.userView().permissions(),
                accessToken == null ? null : dependencies.encryptor().decrypt(accessToken));
    }

    private OutboundHttpClient.Response post(byte[] body, Instant now, Duration timeout) throws SkillFailedException {
        try {
            return dependencies
                    .outbound()
                    .postJson(
                            endpoint,
                            Map.of(RequestSigner.HEADER, signer.sign(body, now)),
                            body,
                            new OutboundHttpClient.Limits(timeout, dependencies.maxResponseBytes()));
        } catch (SocketTimeoutException e) {
            throw SkillFailedException.timedOut(timeout);
        } catch (OutboundHttpClient.TooLargeException e) {
            throw SkillFailedException.invalid(
                    e.getMessage() + " The operator sets it as antiphon.skills.max-response.");
        } catch (IOException e) {
            throw SkillFailedException.internalError("The skill's endpoint cannot be reached: " + e.getMessage(), null);
        }
    }

    private static String quote(byte[] body) {
        String start = new String(body, 0, Math.min(body.length, MAX_QUOTED_BYTES), UTF_8)
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
        return body.length > MAX_QUOTED_BYTES ? start + "…" : start;
    }
}
