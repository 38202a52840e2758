package io.antiphon.lists.household;

import io.antiphon.clock.PlatformClock;
import io.antiphon.listsapi.HouseholdListEditor;
import io.antiphon.listsapi.InMemoryListStore;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.listsapi.ListLimits;
import io.antiphon.listsapi.ListStore;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.lists.DefaultList;
import io.antiphon.messages.lists.ListEvent;
import io.antiphon.messages.lists.ListsChanged;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.TransactionRunner;
import io.antiphon.secrets.Secrets;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Opens a household's lists for reading or for changing. A household gets its row when it is first changed. */
@Component
public class HouseholdRepository {
    private static final String SELECT = "select * from households where partner_id = ? and id = ?";
    private static final int EVENTS_PER_FACT = 50;

    private final JdbcClient jdbc;
    private final TransactionRunner transactions;
    private final ErasureLog erasures;
    private final ListLimits limits;
    private final PlatformClock clock;
    private final Supplier<String> installation;

    HouseholdRepository(
            JdbcClient jdbc,
            TransactionRunner transactions,
            ErasureLog erasures,
            ListProperties properties,
            PlatformClock clock) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.erasures = erasures;
        this.limits = properties.limits();
        this.clock = clock;
        this.installation = SingletonSupplier.of(() -> jdbc.sql("select id::text from installation")
                .query(String.class)
                .single());
    }

    HouseholdListEditor openForReading(HouseholdRef ref) {
        return new HouseholdListEditor(
                find(ref)
                        .map(ListStore.class::cast)
                        .orElseGet(() -> new InMemoryListStore(
                                hash(ref), id -> ListEntryRepository.partnerHasList(jdbc, ref, id))),
                limits,
                clock.now());
    }

    /**
     * Locks the household, runs the change, and publishes the list events that it causes, all in the caller's
     * transaction.
     *
     * @param admittedAt the real time of the request. If the household has been erased since, the change is rejected
     * @param clientId the sync client that the events name as their author, if any
     */
    public <A> A change(
            HouseholdRef ref,
            Instant admittedAt,
            @Nullable String clientId,
            BiFunction<HouseholdListEditor, ListEntryRepository, A> change) {
        if (erasures.erasedSince(ref.subject(), admittedAt)) {
            throw new ServiceException(403, "Unauthorized", "The household has just been erased.");
        }
        ListEntryRepository entries = select(ref, " for no key update").orElseGet(() -> create(ref, admittedAt));
        var household = new HouseholdListEditor(entries, limits, clock.now());
        A answer = change.apply(household, entries);
        entries.flushCounters();
        List<ListEvent> events = household.events();
        for (int from = 0; from < events.size(); from += EVENTS_PER_FACT) {
            transactions.publish(new ListsChanged(
                    ref, events.subList(from, Math.min(from + EVENTS_PER_FACT, events.size())), clientId));
        }
        return answer;
    }

    /** Returns the two default lists. They are the same before and after the household is stored. */
    public List<ListEntry> defaultLists(HouseholdRef ref) {
        return Stream.of(DefaultList.values())
                .map(list -> ListEntry.ofDefaultList(list, hash(ref)))
                .toList();
    }

    Optional<ListEntryRepository> find(HouseholdRef ref) {
        return select(ref, "");
    }

    /** Locks the household against every other use until the transaction ends. */
    Optional<ListEntryRepository> findForDeletion(HouseholdRef ref) {
        return select(ref, " for update");
    }

    /** Keeps a household that was created again after the given real time. */
    void deleteIfCreatedBy(HouseholdRef ref, Instant time) {
        jdbc.sql("delete from households where partner_id = ? and id = ? and created_at <= ?")
                .params(ref.partnerId(), ref.householdId(), Timestamp.from(time))
                .update();
    }

    private Optional<ListEntryRepository> select(HouseholdRef ref, String lock) {
        return jdbc.sql(SELECT + lock)
                .params(ref.partnerId(), ref.householdId())
                .query((row, n) -> new ListEntryRepository(jdbc, ref, row))
                .optional();
    }

    private ListEntryRepository create(HouseholdRef ref, Instant causedAt) {
        jdbc.sql("insert into households (partner_id, id, created_at) values (?, ?, ?) on conflict do nothing")
                .params(ref.partnerId(), ref.householdId(), Timestamp.from(causedAt))
                .update();
        ListEntryRepository entries = select(ref, " for no key update").orElseThrow();
        if (entries.sequence() == 0) {
            defaultLists(ref).forEach(list -> entries.save(null, list));
        }
        return entries;
    }

    /** The ids of the default lists are derived from this hash, which differs between installations. */
    private String hash(HouseholdRef ref) {
        return Secrets.hash(installation.get() + " " + ref.key());
    }
}
