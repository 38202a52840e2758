package io.antiphon.messages.dialog;

import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Fact;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;
import org.jspecify.annotations.Nullable;

/**
 * Announces that a household has lost its last member.
 *
 * @param heirId the household that gets the lists if the member was linked to another user, or null if the member was
 *     erased
 */
@Message(owner = "dialog", name = "HouseholdEnded")
public record HouseholdEnded(
        HouseholdRef household, @Nullable String heirId) implements Fact {
    @Override
    public String key() {
        return household.key();
    }

    /**
     * The subject is the partner and not the household. Facts about an erased subject are skipped, so this fact would
     * be skipped too.
     */
    @Override
    public DataSubject subject() {
        return DataSubject.of(household.partnerId());
    }
}
