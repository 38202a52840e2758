package io.antiphon.messages;

/** Identifies a household of a partner. */
public record HouseholdRef(String partnerId, String householdId) {
    /** Returns the message key. It cannot collide with a skill's path, because a skill id never contains a space. */
    public String key() {
        return partnerId + "/household " + householdId;
    }

    public DataSubject subject() {
        return DataSubject.of(partnerId, "household " + householdId);
    }
}
