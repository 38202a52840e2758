package io.antiphon.acdl.engine;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.conversation.Reply;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where in the steps a conversation is. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY, getterVisibility = JsonAutoDetect.Visibility.NONE)
final class ConversationPosition {

    static final int NOWHERE = -1;

    enum Waiting {
        ANYTHING,
        VALUE,
        CONFIRMATION,
        RESULT
    }

    Waiting waiting = Waiting.ANYTHING;
    int at = NOWHERE;

    /** The step from which to go again when a value changes. No call or statement lies between it and here. */
    int stretch = NOWHERE;

    int lastCall = NOWHERE;

    /** The response that the user is answering, if it is one of a sample's. */
    int lastSay = NOWHERE;

    /** Whether they have been asked what else they want. */
    boolean askedForMore;

    /** Whether an API has asked to end the conversation with this turn. */
    boolean ending;

    /** Those that the user has asked for in this sample, the latest first. */
    List<String> topics = List.of();

    List<ActionParameter> asked = List.of();

    @Nullable
    Reply question;

    String currentGroup() {
        return topics.isEmpty() ? "" : topics.getFirst();
    }

    void switchTo(EventGroup eventGroup) {
        topics = Stream.concat(Stream.of(eventGroup.name()), topics.stream())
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
