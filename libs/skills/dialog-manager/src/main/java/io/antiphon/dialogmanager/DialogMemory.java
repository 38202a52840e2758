package io.antiphon.dialogmanager;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.understanding.UnderstandingContext;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is remembered from one turn of a conversation to the next. It is stored as this record's JSON, so a new
 * component needs a default.
 *
 * @param pending the question that the user has yet to answer
 * @param offered what the last reply gave them to choose from
 * @param floor only in a skill with dialogs in ACDL
 * @param misses how many inputs in a row were not understood, if the last one was not
 */
public record DialogMemory(
        @Nullable PendingQuestion pending,
        @Nullable ActiveDynamicEntities entities,
        @Nullable Choices offered,
        @Nullable AcdlDialogState floor,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer misses) {

    public static final DialogMemory EMPTY = new DialogMemory(null, null, null, null);

    public DialogMemory(
            @Nullable PendingQuestion pending,
            @Nullable ActiveDynamicEntities entities,
            @Nullable Choices offered,
            @Nullable AcdlDialogState floor) {
        this(pending, entities, offered, floor, null);
    }

    int missCount() {
        return misses == null ? 0 : misses;
    }

    DialogMemory afterMiss() {
        return new DialogMemory(pending, entities, offered, floor, missCount() + 1);
    }

    DialogMemory afterReply(Reply reply, @Nullable PendingQuestion pending, @Nullable AcdlDialogState acdlState) {
        return new DialogMemory(
                pending,
                entities,
                reply.all(Choices.class).stream()
                        .reduce((first, last) -> last)
                        .orElse(reply.speech() == null ? offered : null),
                acdlState);
    }

    UnderstandingContext understandingContext(ZonedDateTime now) {
        return new UnderstandingContext(now, entities == null ? List.of() : entities.slotTypes(now.toInstant()));
    }
}
