package io.antiphon.messages.dialog;

import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Fact;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;
import org.jspecify.annotations.Nullable;

/**
 * A household has lost its last member.
 *
 * @param heirId the household that gets its lists if that was by linking, and null if it was by erasure
 */
@Message(owner = "dialog", name = "HouseholdEnded")
public record HouseholdEnded(
        HouseholdRef household, @Nullable String heirId) implements Fact {
    @Override
    public String key() {
        return household.key();
    }

    /** Not the household, whose erasure stops the facts about it. */
    @Override
    public DataSubject subject() {
        return DataSubject.of(household.partnerId());
    }
}
