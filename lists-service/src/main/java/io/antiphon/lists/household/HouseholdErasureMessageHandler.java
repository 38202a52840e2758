package io.antiphon.lists.household;

import io.antiphon.listsapi.HouseholdListEditor;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.messages.Done;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.dialog.HouseholdEnded;
import io.antiphon.messages.lists.EraseHousehold;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Erases a household's lists. If the household ended because its last member was linked to another user, the lists
 * first move to that user's household, the heir.
 */
@Component
class HouseholdErasureMessageHandler {

    private final HouseholdRepository households;
    private final ErasureLog erasures;

    HouseholdErasureMessageHandler(HouseholdRepository households, ErasureLog erasures) {
        this.households = households;
        this.erasures = erasures;
    }

    @Handles
    Done erase(EraseHousehold request, UnitOfWork work) {
        return work.inTransaction(() -> eraseHousehold(request.household(), null, work.sentAt()));
    }

    @Handles
    void onHouseholdEnded(HouseholdEnded fact, UnitOfWork work) {
        work.inTransaction(() -> eraseHousehold(fact.household(), fact.heirId(), work.sentAt()));
    }

    private Done eraseHousehold(HouseholdRef household, @Nullable String heirId, Instant erasedAt) {
        erasures.erase(household.subject(), erasedAt);
        if (heirId != null) {
            transferLists(household, new HouseholdRef(household.partnerId(), heirId), erasedAt);
        }
        households.deleteIfCreatedBy(household, erasedAt);
        return Done.DONE;
    }

    private void transferLists(HouseholdRef from, HouseholdRef to, Instant causedAt) {
        ListEntryRepository source = households.findForDeletion(from).orElse(null);
        if (source == null || erasures.erasedSince(to.subject(), causedAt)) {
            return;
        }
        households.change(to, causedAt, null, (heir, entries) -> {
            source.lists().forEach(list -> transferList(source, list, heir));
            return Done.DONE;
        });
    }

    /** An active list is merged into the heir's active list of the same name. That also covers the default lists. */
    private static void transferList(ListEntryRepository source, ListEntry list, HouseholdListEditor heir) {
        ListEntry target = heir.store().lists().stream()
                .filter(own -> !own.content().done()
                        && !list.content().done()
                        && own.content().text().equalsIgnoreCase(list.content().text()))
                .findFirst()
                .orElseGet(() -> heir.insertIgnoringLimits(freeId(list, heir), list.content(), list.created()));
        for (boolean done : List.of(false, true)) {
            for (ListEntry item :
                    source.items(list.id(), done, null, Integer.MAX_VALUE).reversed()) {
                heir.insertIgnoringLimits(freeId(item, heir), item.content().withListId(target.id()), item.created());
            }
        }
    }

    /** An entry keeps its id unless the heir already uses that id. */
    private static String freeId(ListEntry entry, HouseholdListEditor heir) {
        return heir.store().find(entry.id()).isEmpty()
                ? entry.id()
                : UUID.randomUUID().toString();
    }
}
