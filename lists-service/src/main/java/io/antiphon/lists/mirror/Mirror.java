package io.antiphon.lists.mirror;

import io.antiphon.listing.Entry;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Sealed;
import java.util.UUID;

/** A mirror that this instance holds the lease of. */
record Mirror(long pk, UUID lease, HouseholdRef household, long householdPk, String url, Sealed credentials) {
    /** The author of what comes from a remote. */
    static final Entry.Author AUTHOR = new Entry.Author("mirror", null);
}
