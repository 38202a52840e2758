package io.antiphon.lists.household;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.lists.DefaultList;
import io.antiphon.listing.Entry;
import io.antiphon.listing.Household;
import io.antiphon.messages.lists.ListEvent;
import io.antiphon.listing.ListLimits;
import io.antiphon.listing.ListRefusal;
import io.antiphon.listing.MemoryShelf;
import io.antiphon.listing.Shelf;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.lists.ListsChanged;
import io.antiphon.messaging.Erasures;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Transactions;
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
public class Households {
    private static final String SELECT = "select * from households where partner_id = ? and id = ?";

    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Erasures erasures;
    private final ListLimits limits;
    private final PlatformClock clock;
    private final Supplier<String> installation;

    Households(
            JdbcClient jdbc,
            Transactions transactions,
            Erasures erasures,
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

    Household toRead(HouseholdRef ref) {
        return new Household(
                select(ref, "")
                        .map(Shelf.class::cast)
                        .orElseGet(() -> new MemoryShelf(hash(ref), id -> StoredShelf.partnerHas(jdbc, ref, id))),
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
            BiFunction<Household, StoredShelf, A> change) {
        if (erasures.erasedSince(ref.subject(), admittedAt)) {
            throw new Refusal(403, "Unauthorized", "The household has just been erased.");
        }
        StoredShelf shelf = select(ref, " for no key update").orElseGet(() -> create(ref, admittedAt));
        var household = new Household(shelf, limits, clock.now());
        A answer = change.apply(household, shelf);
        shelf.close();
        List<ListEvent> events = household.events();
        for (int from = 0; from < events.size(); from += 50) {
            transactions.publish(
                    new ListsChanged(ref, events.subList(from, Math.min(from + 50, events.size())), clientId));
        }
        return answer;
    }

    /** The same for as long as it has nothing but these. */
    public List<Entry> defaultLists(HouseholdRef ref) {
        return Stream.of(DefaultList.values())
                .map(list -> Entry.ofDefaultList(list, hash(ref)))
                .toList();
    }

    Optional<StoredShelf> select(HouseholdRef ref, String lock) {
        return jdbc.sql(SELECT + lock)
                .params(ref.partnerId(), ref.householdId())
                .query((row, n) -> new StoredShelf(jdbc, ref, row))
                .optional();
    }

    public static <A> A refusing(Supplier<A> answer) {
        try {
            return answer.get();
        } catch (ListRefusal refusal) {
            throw new Refusal(refusal.status(), refusal.type(), refusal.getMessage());
        }
    }

    private StoredShelf create(HouseholdRef ref, Instant causedAt) {
        jdbc.sql("insert into households (partner_id, id, created_at) values (?, ?, ?) on conflict do nothing")
                .params(ref.partnerId(), ref.householdId(), Timestamp.from(causedAt))
                .update();
        StoredShelf shelf = select(ref, " for no key update").orElseThrow();
        if (shelf.sequence() == 0) {
            defaultLists(ref).forEach(list -> shelf.save(null, list));
        }
        return shelf;
    }

    private String hash(HouseholdRef ref) {
        return Secrets.hash(installation.get() + " " + ref.key());
    }
}
