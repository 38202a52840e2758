package io.antiphon.lists.household;

import io.antiphon.listsapi.HouseholdLists;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.messages.Done;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.dialog.HouseholdEnded;
import io.antiphon.messages.lists.EraseHousehold;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The end of a household: its lists are erased, or go to the user whom its last member was linked to. */
@Component
class HouseholdErasureMessageHandler {
    private final JdbcClient jdbc;
    private final HouseholdRepository households;
    private final ErasureLog erasures;

    HouseholdErasureMessageHandler(JdbcClient jdbc, HouseholdRepository households, ErasureLog erasures) {
        this.jdbc = jdbc;
        this.households = households;
        this.erasures = erasures;
    }

    @Handles
    Done erase(EraseHousehold request, UnitOfWork work) {
        return work.inTransaction(() -> erase(request.household(), null, work.sentAt()));
    }

    @Handles
    void onHouseholdEnded(HouseholdEnded fact, UnitOfWork work) {
        work.inTransaction(() -> erase(fact.household(), fact.heirId(), work.sentAt()));
    }

    /** Only one from before the given time, as it may have been started again since. */
    private Done erase(HouseholdRef ref, @Nullable String heirId, Instant time) {
        erasures.erase(ref.subject(), time);
        if (heirId != null) {
            var heir = new HouseholdRef(ref.partnerId(), heirId);
            households
                    .select(ref, " for update")
                    .filter(any -> !erasures.erasedSince(heir.subject(), time))
                    .ifPresent(old -> households.change(heir, time, null, (household, shelf) -> {
                        old.lists().forEach(list -> transferList(old, list, household));
                        return Done.DONE;
                    }));
        }
        jdbc.sql("delete from households where partner_id = ? and id = ? and created_at <= ?")
                .params(ref.partnerId(), ref.householdId(), Timestamp.from(time))
                .update();
        return Done.DONE;
    }

    /** Into the heir's active list of the same name, as the default ones have. */
    private static void transferList(ListEntryRepository old, ListEntry list, HouseholdLists heir) {
        Function<ListEntry, String> freeId =
                entry -> heir.store().find(entry.id()).isEmpty()
                        ? entry.id()
                        : UUID.randomUUID().toString();
        ListEntry target = heir.store().lists().stream()
                .filter(own -> !own.content().done()
                        && !list.content().done()
                        && own.content().text().equalsIgnoreCase(list.content().text()))
                .findFirst()
                .orElseGet(() -> heir.insertIgnoringLimits(freeId.apply(list), list.content(), list.created()));
        Stream.of(false, true)
                .flatMap(done -> old.items(list.id(), done, null, Integer.MAX_VALUE).reversed().stream())
                .forEach(item -> heir.insertIgnoringLimits(
                        freeId.apply(item), item.content().withListId(target.id()), item.created()));
    }
}
