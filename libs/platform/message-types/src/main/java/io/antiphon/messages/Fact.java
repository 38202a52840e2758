package io.antiphon.messages;

import java.util.List;

/**
 * A message that announces that something has happened. In each service that handles it, a fact takes effect once, and
 * facts with the same key are handled in order.
 */
public interface Fact {

    /** Returns the Kafka key, which decides the order of facts. */
    String key();

    /** Returns whose data the fact is about. After the subject is erased, its earlier facts are skipped. */
    DataSubject subject();

    /**
     * Returns the other subjects whose data is in the fact. Erasing any of them erases the fact's dead letter. Each
     * handler must itself leave out the subjects that were erased.
     */
    default List<DataSubject> mentions() {
        return List.of();
    }
}
