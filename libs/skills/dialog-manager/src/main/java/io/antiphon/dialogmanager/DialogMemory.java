package io.antiphon.dialogmanager;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.understanding.UnderstandingContext;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dialog state that is kept from one turn of a conversation to the next. It is stored as this record's JSON, so a
 * component must not be renamed, and a new component needs a default.
 *
 * @param pending the question that the user has not answered yet
 * @param offered the choices that the last reply offered
 * @param floor the ACDL state, or null if the skill has no ACDL dialogs
 * @param misses the number of consecutive inputs that were not understood, or null if the last input was understood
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
