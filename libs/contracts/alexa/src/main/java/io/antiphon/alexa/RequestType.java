package io.antiphon.alexa;

import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import java.util.List;

/** The {@code request.type} of an envelope, which decides what a response may hold. */
public record RequestType(String name) {

    static final RequestType LAUNCH = new RequestType("LaunchRequest");
    static final RequestType INTENT = new RequestType("IntentRequest");
    static final RequestType SESSION_ENDED = new RequestType("SessionEndedRequest");
    static final RequestType ELEMENT_SELECTED = new RequestType("Display.ElementSelected");
    static final RequestType CAN_FULFILL = new RequestType("CanFulfillIntentRequest");

    private static final List<String> PLAYBACK = List.of("AudioPlayer.", "PlaybackController.");
    private static final List<String> EVENTS =
            List.of("System.", "AlexaSkillEvent.", "AlexaHouseholdListEvent.", "Messaging.", "Reminders.");

    public static RequestType of(Input input) {
        return switch (input) {
            case Input.Launch launch -> LAUNCH;
            case Intent intent -> INTENT;
            case Input.Text text -> INTENT;
            case Input.SessionEnded ended -> SESSION_ENDED;
            case Input.Event event ->
                event.name().equals(Choices.SELECTED) ? ELEMENT_SELECTED : new RequestType(event.name());
        };
    }

    /** Whether speech in the response is an error, rather than just unheard. */
    boolean forbidsSpeech() {
        return PLAYBACK.stream().anyMatch(name::startsWith);
    }

    /** Whether a user is there to hear the response. */
    public boolean isHeard() {
        return !(forbidsSpeech()
                || equals(SESSION_ENDED)
                || equals(CAN_FULFILL)
                || EVENTS.stream().anyMatch(name::startsWith));
    }
}
