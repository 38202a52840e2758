package io.antiphon.acdl.engine;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.conversation.Reply;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A conversation's position in the program's steps, and what it is waiting for.
 *
 * <p>This class is stored as JSON within {@link AcdlState}, so its fields and enum constants must keep their names.
 */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY, getterVisibility = JsonAutoDetect.Visibility.NONE)
final class ConversationPosition {

    /** The value of a step index that refers to no step. */
    static final int NOWHERE = -1;

    /** What the conversation needs next: any input, a slot value, a confirmation, or an API's result. */
    enum Waiting {
        ANYTHING,
        VALUE,
        CONFIRMATION,
        RESULT
    }

    Waiting waiting = Waiting.ANYTHING;
    /** The index of the current step. */
    int at = NOWHERE;

    /**
     * The step from which to run again when a value changes. There is no call or response between that step and the
     * current one.
     */
    int stretch = NOWHERE;

    /** The step of the last API call. */
    int lastCall = NOWHERE;

    /** The response step that the user is answering, or NOWHERE if the last response was not part of a sample. */
    int lastSay = NOWHERE;

    /** Whether the user has just been asked what else they want. */
    boolean askedForMore;

    /** Whether an API has asked to end the conversation with this turn. */
    boolean ending;

    /** The names of the event groups that the user has requested in this sample, with the latest first. */
    List<String> topics = List.of();

    /** The parameters that the open question asks about. */
    List<ActionParameter> asked = List.of();

    @Nullable
    Reply question;

    String currentGroup() {
        return topics.isEmpty() ? "" : topics.getFirst();
    }

    void switchTo(UtteranceEventGroup group) {
        topics = Stream.concat(Stream.of(group.name()), topics.stream())
                .distinct()
                .toList();
    }

    boolean hasQuestion() {
        return waiting == Waiting.VALUE || waiting == Waiting.CONFIRMATION;
    }

    void clearQuestion() {
        waiting = Waiting.ANYTHING;
        asked = List.of();
        question = null;
    }
}
