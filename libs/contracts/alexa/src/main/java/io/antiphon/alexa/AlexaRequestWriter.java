package io.antiphon.alexa;

import io.antiphon.alexa.AlexaRequest.AlexaSession;
import io.antiphon.conversation.Turn;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes the Alexa request envelope that is sent to a remote skill.
 *
 * @param session null for an event outside any conversation
 */
public record AlexaRequestWriter(
        Turn turn,
        String applicationId,
        @Nullable AlexaSession session,
        String requestId,
        Instant timestamp,
        ApiAccess access) {

    /**
     * The endpoint and token with which the skill calls the platform, and the permissions that the user has granted.
     *
     * @param accessToken the token of the user's linked account
     */
    public record ApiAccess(
            String apiEndpoint,
            String apiAccessToken,
            Set<String> permissions,
            @Nullable String accessToken) {
        @Override
        public String toString() {
            return "ApiAccess[" + apiEndpoint + "]";
        }
    }

    /** Builds everything that Alexa would have sent, for a turn that came from another channel. */
    public ObjectNode writeNew() {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("version", "1.0");
        ObjectNode context = json.putObject("context");
        addApplicationAndUser(context.putObject("System"));
        AlexaDeviceMapper.write(turn.device(), context);
        if (session != null) {
            addApplicationAndUser(
                    json.putObject("session").put("new", session.isNew()).put("sessionId", session.id()));
            json.withObjectProperty("session").set("attributes", session.attributes());
        }
        json.set("request", AlexaInputMapper.write(turn.input(), applicationId));
        return addAntiphonContext(addPlatformEndpoint(json));
    }

    /** Copies the envelope of a turn that came from the real Alexa. Amazon's endpoint and tokens are kept. */
    public ObjectNode writeForwarded(ObjectNode original) {
        return addAntiphonContext(copyOriginal(original));
    }

    /** Copies the envelope of a simulated turn, and replaces any endpoint and tokens in it with the platform's. */
    public ObjectNode writeSimulated(ObjectNode original) {
        ObjectNode json = copyOriginal(original);
        ObjectNode system = json.withObjectProperty("context").withObjectProperty("System");
        // Envelopes from before 2017 have these fields only in the session, but current SDKs read the context.
        for (String name : List.of("application", "user")) {
            if (!system.hasNonNull(name) && json.path("session").hasNonNull(name)) {
                system.set(name, json.path("session").path(name).deepCopy());
            }
        }
        if (!system.hasNonNull("device")) {
            AlexaDeviceMapper.write(turn.device(), json.withObjectProperty("context"));
        }
        return addAntiphonContext(addPlatformEndpoint(json));
    }

    /**
     * Copies the original envelope. If the platform sends a request of another type, such as a
     * {@code SessionEndedRequest} after an error, that request replaces the original one.
     */
    private ObjectNode copyOriginal(ObjectNode original) {
        ObjectNode json = original.deepCopy();
        if (!new AlexaRequest(original).type().equals(AlexaRequestType.of(turn.input()))) {
            json.set("request", addRequestMetadata(AlexaInputMapper.write(turn.input(), applicationId)));
        }
        return json;
    }

    private void addApplicationAndUser(ObjectNode owner) {
        owner.putObject("application").put("applicationId", applicationId);
        // A skill identifies a user of the real Alexa by Amazon's id, without the channel's prefix.
        owner.putObject("user").put("userId", turn.userId().replaceFirst("^" + AlexaChannelSettings.CHANNEL + ":", ""));
    }

    private ObjectNode addRequestMetadata(ObjectNode request) {
        return request.put("requestId", requestId)
                .put("timestamp", timestamp.truncatedTo(ChronoUnit.SECONDS).toString())
                .put("locale", turn.locale().toLanguageTag());
    }

    private ObjectNode addPlatformEndpoint(ObjectNode json) {
        addRequestMetadata(json.withObjectProperty("request"));
        ObjectNode system = json.withObjectProperty("context")
                .withObjectProperty("System")
                .put("apiEndpoint", access.apiEndpoint())
                .put("apiAccessToken", access.apiAccessToken());
        for (JsonNode owner : List.of(system, json.path("session"))) {
            if (owner.path("user") instanceof ObjectNode user) {
                addPermissions(user);
            }
        }
        return json;
    }

    private void addPermissions(ObjectNode user) {
        user.remove("permissions");
        if (!access.permissions().isEmpty()) {
            ObjectNode scopes = user.putObject("permissions")
                    .put("consentToken", access.apiAccessToken())
                    .putObject("scopes");
            access.permissions().stream()
                    .sorted()
                    .forEach(scope -> scopes.putObject(scope).put("status", "GRANTED"));
        }
        if (access.accessToken() != null) {
            user.put("accessToken", access.accessToken());
        }
    }

    /**
     * Adds {@code context.Antiphon}, so that the skill can reach its user data even when the envelope's endpoint is
     * Amazon's.
     */
    private ObjectNode addAntiphonContext(ObjectNode json) {
        ObjectNode platform = json.withObjectProperty("context")
                .putObject("Antiphon")
                .put("apiEndpoint", access.apiEndpoint())
                .put("apiAccessToken", access.apiAccessToken())
                .put("channel", turn.channel())
                .put("userId", turn.userId());
        if (turn.nativeRequest() != null && !turn.channel().equals(AlexaChannelSettings.CHANNEL)) {
            platform.set("nativeRequest", turn.nativeRequest());
        }
        return json;
    }
}
