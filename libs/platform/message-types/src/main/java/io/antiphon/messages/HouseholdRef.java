package io.antiphon.messages;

/** One of a partner's households. */
public record HouseholdRef(String partnerId, String householdId) {
    /** No skill's id has a space. */
    public String key() {
        return partnerId + "/household " + householdId;
    }

    public DataSubject subject() {
        return DataSubject.of(partnerId, "household " + householdId);
    }
}
