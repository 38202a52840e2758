package io.antiphon.messages.dialog;

import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import java.util.List;
import java.util.Set;

/** Returns each pair of a household member and a skill that the member allows to read the household's lists. */
@Message(owner = "dialog", name = "FindListeners")
public record FindListSubscribers(HouseholdRef household) implements Query<FindListSubscribers.Found> {
    public record Listener(UserRef user, Set<String> subscriptions) {}

    public record Found(List<Listener> listeners) {}

    @Override
    public String key() {
        return household.key();
    }
}
