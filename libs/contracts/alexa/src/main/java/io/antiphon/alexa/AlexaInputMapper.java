package io.antiphon.alexa;

import io.antiphon.conversation.Choices;
import io.antiphon.conversation.DialogState;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Input.SessionEnded;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.SkillError;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Converts the input of a turn to and from the {@code request} object of an Alexa request envelope. */
final class AlexaInputMapper {

    private static final List<String> COMMON_FIELDS = List.of("type", "requestId", "timestamp", "locale");
    private static final Map<SessionEnded.Reason, String> REASONS = Map.of(
            SessionEnded.Reason.USER_LEFT,
            "USER_INITIATED",
            SessionEnded.Reason.IDLE,
            "EXCEEDED_MAX_REPROMPTS",
            SessionEnded.Reason.ERROR,
            "ERROR");

    private AlexaInputMapper() {}

    static Input read(JsonNodeWithPath request) {
        var type = new AlexaRequestType(request.get("type").text());
        if (type.equals(AlexaRequestType.LAUNCH) && !request.get("task").isPresent()) {
            return new Input.Launch();
        }
        if (type.equals(AlexaRequestType.INTENT)) {
            String state = request.get("dialogState").scalar().orElse("");
            return AlexaIntentMapper.read(request.get("intent"))
                    .withDialogState(Arrays.stream(DialogState.values())
                            .filter(known -> known.name().equals(state))
                            .findFirst()
                            .orElse(DialogState.NONE));
        }
        if (type.equals(AlexaRequestType.SESSION_ENDED)) {
            return readSessionEnded(request);
        }
        return new Input.Event(type.name(), request.object().deepCopy().remove(COMMON_FIELDS));
    }

    /** Writes the fields that depend on the request type. The caller adds the request id, timestamp and locale. */
    static ObjectNode write(Input input, String applicationId) {
        ObjectNode request = JsonNodeFactory.instance
                .objectNode()
                .put("type", AlexaRequestType.of(input).name());
        switch (input) {
            case Input.Launch launch -> request.put("shouldLinkResultBeReturned", false);
            case Intent intent -> {
                request.set("intent", AlexaIntentMapper.write(intent, applicationId));
                if (intent.dialogState() != DialogState.NONE) {
                    request.put("dialogState", intent.dialogState().name());
                }
            }
            case Input.Event event
            when event.name().equals(Choices.SELECTED) ->
                request.put("token", event.payload().path("key").asString(""));
            case Input.Event event -> request.setAll(event.payload().deepCopy().remove(COMMON_FIELDS));
            case SessionEnded(SessionEnded.Reason reason, SkillError error) -> {
                request.put("reason", REASONS.get(reason));
                if (error != null) {
                    request.putObject("error").put("type", error.type().name()).put("message", error.message());
                }
            }
            case Input.Text text ->
                throw new IllegalArgumentException(
                        "Alexa has no request type for raw text. Understand the text first.");
        }
        return request;
    }

    private static SessionEnded readSessionEnded(JsonNodeWithPath request) {
        String given = request.get("reason").scalar().orElse("");
        var reason = REASONS.entrySet().stream()
                .filter(entry -> entry.getValue().equals(given))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(SessionEnded.Reason.USER_LEFT);
        JsonNodeWithPath error = request.get("error");
        if (!error.isPresent()) {
            return new SessionEnded(reason, null);
        }
        String givenType = error.get("type").scalar().orElse("");
        var type = Arrays.stream(SkillError.Type.values())
                .filter(known -> known.name().equals(givenType))
                .findFirst()
                .orElse(SkillError.Type.INTERNAL_SERVICE_ERROR);
        return new SessionEnded(
                reason, new SkillError(type, error.get("message").scalar().orElse("")));
    }
}
