package io.antiphon.lists.mirror;

import io.antiphon.listsapi.ListEntry;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.HouseholdRef;
import java.util.UUID;

/** A mirror that this instance has leased, so that no other instance syncs it at the same time. */
record LeasedMirror(
        long pk, UUID lease, HouseholdRef household, long householdPk, String url, EncryptedText credentials) {
    /** The author of every change that comes from a remote. */
    static final ListEntry.Author AUTHOR = new ListEntry.Author("mirror", null);
}
