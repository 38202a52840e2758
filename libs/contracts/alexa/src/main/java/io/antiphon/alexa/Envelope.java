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
 * A request envelope that is to be sent to a remote skill.
 *
 * @param session null for an event outside any conversation
 */
public record Envelope(
        Turn turn,
        String applicationId,
        @Nullable AlexaSession session,
        String requestId,
        Instant timestamp,
        Access access) {

    /**
     * How the skill reaches the platform, and what the user lets it do.
     *
     * @param accessToken of the user's linked account
     */
    public record Access(
            String apiEndpoint,
            String apiAccessToken,
            Set<String> permissions,
            @Nullable String accessToken) {
        @Override
        public String toString() {
            return "Access[" + apiEndpoint + "]";
        }
    }

    /** For a turn from another channel: all that Alexa would have sent. */
    public ObjectNode built() {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("version", "1.0");
        ObjectNode context = json.putObject("context");
        identify(context.putObject("System"));
        Interfaces.write(turn.device(), context);
        if (session != null) {
            identify(json.putObject("session").put("new", session.isNew()).put("sessionId", session.id()));
            json.withObjectProperty("session").set("attributes", session.attributes());
        }
        json.set("request", Inputs.write(turn.input(), applicationId));
        return withPlatform(servedByUs(json));
    }

    /** For a turn from the real Alexa: its own envelope, with Amazon's endpoint and tokens intact. */
    public ObjectNode forwarded(ObjectNode original) {
        return withPlatform(about(original));
    }

    /** For a simulated turn: the given envelope, with our endpoint and tokens in place of any that it names. */
    public ObjectNode simulated(ObjectNode original) {
        ObjectNode json = about(original);
        ObjectNode system = json.withObjectProperty("context").withObjectProperty("System");
        // Envelopes from before 2017 have these only in the session, and today's SDKs look in the context.
        for (String name : List.of("application", "user")) {
            if (!system.hasNonNull(name) && json.path("session").hasNonNull(name)) {
                system.set(name, json.path("session").path(name).deepCopy());
            }
        }
        if (!system.hasNonNull("device")) {
            Interfaces.write(turn.device(), json.withObjectProperty("context"));
        }
        return withPlatform(servedByUs(json));
    }

    /** A copy of the original, whose request is replaced if the turn is a notice of ours about it. */
    private ObjectNode about(ObjectNode original) {
        ObjectNode json = original.deepCopy();
        if (!new AlexaRequest(original).type().equals(RequestType.of(turn.input()))) {
            json.set("request", stamped(Inputs.write(turn.input(), applicationId)));
        }
        return json;
    }

    private void identify(ObjectNode owner) {
        owner.putObject("application").put("applicationId", applicationId);
        // A skill knows a user of the real Alexa by Amazon's id.
        owner.putObject("user").put("userId", turn.userId().replaceFirst("^" + AlexaSettings.CHANNEL + ":", ""));
    }

    private ObjectNode stamped(ObjectNode request) {
        return request.put("requestId", requestId)
                .put("timestamp", timestamp.truncatedTo(ChronoUnit.SECONDS).toString())
                .put("locale", turn.locale().toLanguageTag());
    }

    private ObjectNode servedByUs(ObjectNode json) {
        stamped(json.withObjectProperty("request"));
        ObjectNode system = json.withObjectProperty("context")
                .withObjectProperty("System")
                .put("apiEndpoint", access.apiEndpoint())
                .put("apiAccessToken", access.apiAccessToken());
        for (JsonNode owner : List.of(system, json.path("session"))) {
            if (owner.path("user") instanceof ObjectNode user) {
                authorize(user);
            }
        }
        return json;
    }

    private void authorize(ObjectNode user) {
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

    /** Lets the skill reach its user data even when the envelope's own endpoint is Amazon's. */
    private ObjectNode withPlatform(ObjectNode json) {
        ObjectNode platform = json.withObjectProperty("context")
                .putObject("Antiphon")
                .put("apiEndpoint", access.apiEndpoint())
                .put("apiAccessToken", access.apiAccessToken())
                .put("channel", turn.channel())
                .put("userId", turn.userId());
        if (turn.nativeRequest() != null && !turn.channel().equals(AlexaSettings.CHANNEL)) {
            platform.set("nativeRequest", turn.nativeRequest());
        }
        return json;
    }
}
