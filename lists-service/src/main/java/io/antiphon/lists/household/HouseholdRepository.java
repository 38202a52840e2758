package io.antiphon.lists.household;

import io.antiphon.clock.PlatformClock;
import io.antiphon.listsapi.HouseholdLists;
import io.antiphon.listsapi.InMemoryListStore;
import io.antiphon.listsapi.ListApiException;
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

/** Opens households for reading and for changing. One is stored when it is first changed. */
@Component
public class HouseholdRepository {
    private static final String SELECT = "select * from households where partner_id = ? and id = ?";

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

    HouseholdLists openForReading(HouseholdRef ref) {
        return new HouseholdLists(
                select(ref, "")
                        .map(ListStore.class::cast)
                        .orElseGet(() -> new InMemoryListStore(
                                hash(ref), id -> ListEntryRepository.partnerHasList(jdbc, ref, id))),
                limits,
                clock.now());
    }

    /**
     * In the caller's transaction, which has the household to itself from here on.
     *
     * @param admittedAt a real time. If the household has been erased since, it is not made again
     * @param clientId for the events
     */
    public <A> A change(
            HouseholdRef ref,
            Instant admittedAt,
            @Nullable String clientId,
            BiFunction<HouseholdLists, ListEntryRepository, A> change) {
        if (erasures.erasedSince(ref.subject(), admittedAt)) {
            throw new ServiceException(403, "Unauthorized", "The household has just been erased.");
        }
        ListEntryRepository shelf = select(ref, " for no key update").orElseGet(() -> create(ref, admittedAt));
        var household = new HouseholdLists(shelf, limits, clock.now());
        A answer = change.apply(household, shelf);
        shelf.flushCounters();
        List<ListEvent> events = household.events();
        for (int from = 0; from < events.size(); from += 50) {
            transactions.publish(
                    new ListsChanged(ref, events.subList(from, Math.min(from + 50, events.size())), clientId));
        }
        return answer;
    }

    /** The same for as long as it has nothing but these. */
    public List<ListEntry> defaultLists(HouseholdRef ref) {
        return Stream.of(DefaultList.values())
                .map(list -> ListEntry.ofDefaultList(list, hash(ref)))
                .toList();
    }

    Optional<ListEntryRepository> select(HouseholdRef ref, String lock) {
        return jdbc.sql(SELECT + lock)
                .params(ref.partnerId(), ref.householdId())
                .query((row, n) -> new ListEntryRepository(jdbc, ref, row))
                .optional();
    }

    public static <A> A translateErrors(Supplier<A> answer) {
        try {
            return answer.get();
        } catch (ListApiException refusal) {
            throw new ServiceException(refusal.status(), refusal.type(), refusal.getMessage());
        }
    }

    private ListEntryRepository create(HouseholdRef ref, Instant causedAt) {
        jdbc.sql("insert into households (partner_id, id, created_at) values (?, ?, ?) on conflict do nothing")
                .params(ref.partnerId(), ref.householdId(), Timestamp.from(causedAt))
                .update();
        ListEntryRepository shelf = select(ref, " for no key update").orElseThrow();
        if (shelf.sequence() == 0) {
            defaultLists(ref).forEach(list -> shelf.save(null, list));
        }
        return shelf;
    }

    private String hash(HouseholdRef ref) {
        return Secrets.hash(installation.get() + " " + ref.key());
    }
}
