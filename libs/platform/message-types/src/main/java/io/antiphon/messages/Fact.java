package io.antiphon.messages;

import java.util.List;

/** Something that has happened. Each service that handles it does so once, in order with the others of its key. */
public interface Fact {

    String key();

    /** Whom it concerns. Once that subject is erased, facts from before the erasure are no longer handled. */
    DataSubject subject();

    /** Others whose data is in it. Erasing one of them erases its dead letter, and its handlers must leave them out. */
    default List<DataSubject> mentions() {
        return List.of();
    }
}
