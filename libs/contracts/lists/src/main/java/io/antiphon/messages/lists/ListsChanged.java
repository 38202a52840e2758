package io.antiphon.messages.lists;

import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Fact;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A household's lists have changed.
 *
 * @param clientId the sync client that pushed the changes, {@code mirror} for a remote's changes, or else null
 */
@Message(owner = "lists", name = "ListsChanged")
public record ListsChanged(
        HouseholdRef household,
        List<ListEvent> events,
        @Nullable String clientId) implements Fact {
    @Override
    public String key() {
        return household.key();
    }

    @Override
    public DataSubject subject() {
        return household.subject();
    }
}
