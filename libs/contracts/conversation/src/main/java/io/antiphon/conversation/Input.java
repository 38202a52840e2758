package io.antiphon.conversation;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * What the user said or did in a {@link Turn}. Later releases may add kinds of input, so a {@code switch} over them
 * needs a {@code default} case.
 *
 * <pre>{@code
 * return switch (turn.input()) {
 *     case Input.Launch launch -> Reply.ask("What would you like?");
 *     case Intent intent -> order(intent);
 *     default -> Reply.silence();
 * };
 * }</pre>
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "launch", value = Input.Launch.class),
    @JsonSubTypes.Type(name = "text", value = Input.Text.class),
    @JsonSubTypes.Type(name = "intent", value = Intent.class),
    @JsonSubTypes.Type(name = "sessionEnded", value = Input.SessionEnded.class),
    @JsonSubTypes.Type(name = "event", value = Input.Event.class)
})
public sealed interface Input permits Input.Launch, Input.Text, Intent, Input.SessionEnded, Input.Event {

    /** The user opened the skill without asking for anything. */
    record Launch() implements Input {}

    /**
     * An utterance that has not been parsed yet. A skill never gets this input, because the platform first converts it
     * to an {@link Intent}.
     */
    record Text(String text) implements Input {}

    /**
     * The conversation has ended, and the skill did not end it. The user does not get the skill's reply to this input.
     *
     * @param error what the skill did wrong, if the reason is {@link Reason#ERROR}
     */
    record SessionEnded(Reason reason, @Nullable SkillError error) implements Input {

        /** Why the conversation ended. */
        public enum Reason {
            /** The user left, or launched the skill again. */
            USER_LEFT,
            /** The user stopped answering. */
            IDLE,
            ERROR
        }
    }

    /**
     * Any other input, such as a touch on the screen, a change in playback or a granted permission.
     *
     * @param name the type of event, such as {@code AudioPlayer.PlaybackStarted}
     * @param payload the event's fields. Do not modify this object
     */
    record Event(String name, ObjectNode payload) implements Input {

        /** The user was expected to answer, and said nothing. */
        public static final String NO_INPUT = "noInput";

        /** The skill is launched to perform a task. The payload's {@code task} field says which task. */
        public static final String TASK = "LaunchRequest";

        /** A task that the skill requested has ended. The payload's {@code cause} field has the result. */
        public static final String RESUMED = "SessionResumedRequest";

        /** The prefix of events that are specific to one channel, such as {@code Channel.Invoke}. */
        public static final String OF_A_CHANNEL = "Channel.";
    }
}
