package io.antiphon.lists.mirror;

import io.antiphon.listsapi.ListEntry;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.HouseholdRef;
import java.util.UUID;

/** A mirror that this instance holds the lease of. */
record LeasedMirror(
        long pk, UUID lease, HouseholdRef household, long householdPk, String url, EncryptedText credentials) {
    /** The author of what comes from a remote. */
    static final ListEntry.Author AUTHOR = new ListEntry.Author("mirror", null);
}
