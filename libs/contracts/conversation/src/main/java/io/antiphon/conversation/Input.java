package io.antiphon.conversation;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * The content of a {@link Turn}. Later releases may add kinds, so give a switch a default.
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

    /** Words that nobody has understood yet. A skill never sees these: the platform makes an {@link Intent} of them. */
    record Text(String text) implements Input {}

    /**
     * The conversation ended, and not because the skill ended it. Nothing that the skill says now is heard.
     *
     * @param error what the skill did wrong, when the reason is {@link Reason#ERROR}
     */
    record SessionEnded(Reason reason, @Nullable SkillError error) implements Input {

        /** Why the conversation ended. */
        public enum Reason {
            /** The user left, or opened the skill afresh. */
            USER_LEFT,
            /** The user stopped answering. */
            IDLE,
            ERROR
        }
    }

    /**
     * Anything else: a touch on the screen, a change in playback, a permission granted.
     *
     * @param name such as {@code AudioPlayer.PlaybackStarted}
     * @param payload the event's own fields. Do not change it
     */
    record Event(String name, ObjectNode payload) implements Input {

        /** The user was expected to answer, and said nothing. */
        public static final String NO_INPUT = "noInput";

        /** The skill is launched to do the task that the payload's {@code task} names. */
        public static final String TASK = "LaunchRequest";

        /** A task that the skill asked for has ended, as the payload's {@code cause} says. */
        public static final String RESUMED = "SessionResumedRequest";

        /** Starts the names of events that only one channel has, such as {@code Channel.Invoke}. */
        public static final String OF_A_CHANNEL = "Channel.";
    }
}
