package io.antiphon.lists.household;

import io.antiphon.lists.household.ChangeFeedRepository.ChangedEntry;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.lists.DefaultList;
import io.antiphon.messages.lists.ReadListChanges;
import io.antiphon.messaging.Handles;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Serves a household's change feed: the current state of each list and item, in the order of their last changes. */
@Component
class ChangeFeedRequestHandler {

    private final HouseholdRepository households;
    private final ChangeFeedRepository feed;

    ChangeFeedRequestHandler(HouseholdRepository households, ChangeFeedRepository feed) {
        this.households = households;
        this.feed = feed;
    }

    @Handles
    ReadListChanges.Feed read(ReadListChanges request) {
        ChangeFeedCursor given = request.cursor() == null || request.cursor().isEmpty()
                ? null
                : ChangeFeedCursor.parse(request.cursor());
        ListEntryRepository entries = households.find(request.household()).orElse(null);
        if (entries == null) {
            return readUnstoredHousehold(request.household(), given);
        }
        ChangeFeedCursor cursor = resolve(given, entries);
        // One extra row shows whether there is a next page.
        List<ChangedEntry> rows = feed.findAfter(cursor, request.limit() + 1);
        // This check comes after the read, so that it also notices a tombstone that is deleted during the read.
        if (feed.isExpired(cursor)) {
            throw cursorExpired();
        }
        List<ChangedEntry> page = rows.stream().limit(request.limit()).toList();
        ChangeFeedCursor next =
                page.isEmpty() ? cursor : cursor.movedTo(page.getLast().sequence());
        return new ReadListChanges.Feed(
                page.stream().map(row -> row.entry().toFeedJson()).toList(), next.format(), rows.size() > page.size());
    }

    /** A household that has never been changed has only its default lists. */
    private ReadListChanges.Feed readUnstoredHousehold(HouseholdRef household, @Nullable ChangeFeedCursor given) {
        if (given != null && given.hasHousehold()) {
            throw cursorExpired();
        }
        List<ListEntry> unread = given == null ? households.defaultLists(household) : List.of();
        return new ReadListChanges.Feed(
                unread.stream().map(ListEntry::toFeedJson).toList(), ChangeFeedCursor.NOT_STORED.format(), false);
    }

    private static ChangeFeedCursor resolve(@Nullable ChangeFeedCursor given, ListEntryRepository entries) {
        if (given == null) {
            return new ChangeFeedCursor(entries.householdPk(), 0, entries.sequence());
        }
        if (!given.hasHousehold()) {
            // The client already has the default lists, which are the first changes of every household.
            return new ChangeFeedCursor(entries.householdPk(), DefaultList.values().length, 0);
        }
        if (given.householdPk() != entries.householdPk() || given.sequence() > entries.sequence()) {
            throw cursorExpired();
        }
        return given;
    }

    private static ServiceException cursorExpired() {
        return new ServiceException(
                410,
                "CURSOR_EXPIRED",
                "The cursor is too old, or its household has been erased. Start again without a cursor, and delete the entries that the feed does not return.");
    }
}
