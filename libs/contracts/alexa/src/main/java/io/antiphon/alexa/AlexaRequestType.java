package io.antiphon.alexa;

import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import java.util.List;

/** The {@code request.type} of an envelope. The type decides what the response may contain. */
public record AlexaRequestType(String name) {

    static final AlexaRequestType LAUNCH = new AlexaRequestType("LaunchRequest");
    static final AlexaRequestType INTENT = new AlexaRequestType("IntentRequest");
    static final AlexaRequestType SESSION_ENDED = new AlexaRequestType("SessionEndedRequest");
    static final AlexaRequestType ELEMENT_SELECTED = new AlexaRequestType("Display.ElementSelected");
    static final AlexaRequestType CAN_FULFILL = new AlexaRequestType("CanFulfillIntentRequest");

    private static final List<String> PLAYBACK = List.of("AudioPlayer.", "PlaybackController.");
    private static final List<String> EVENTS =
            List.of("System.", "AlexaSkillEvent.", "AlexaHouseholdListEvent.", "Messaging.", "Reminders.");

    public static AlexaRequestType of(Input input) {
        return switch (input) {
            case Input.Launch launch -> LAUNCH;
            case Intent intent -> INTENT;
            case Input.Text text -> INTENT;
            case Input.SessionEnded ended -> SESSION_ENDED;
            case Input.Event event ->
                event.name().equals(Choices.SELECTED) ? ELEMENT_SELECTED : new AlexaRequestType(event.name());
        };
    }

    /** Whether speech in the response is an error. For other types without a listener, speech is only ignored. */
    boolean forbidsSpeech() {
        return PLAYBACK.stream().anyMatch(name::startsWith);
    }

    /** Whether a user is present to hear the response. */
    public boolean isUserListening() {
        return !(forbidsSpeech()
                || equals(SESSION_ENDED)
                || equals(CAN_FULFILL)
                || EVENTS.stream().anyMatch(name::startsWith));
    }
}
