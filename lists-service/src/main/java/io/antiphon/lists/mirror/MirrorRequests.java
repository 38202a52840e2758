package io.antiphon.lists.mirror;

import io.antiphon.clock.PlatformClock;
import io.antiphon.lists.household.Households;
import io.antiphon.messages.lists.DescribeMirror;
import io.antiphon.messages.lists.HintMirror;
import io.antiphon.messages.lists.RemoveMirror;
import io.antiphon.messages.lists.SaveMirror;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.outbound.AddressPolicy;
import io.antiphon.secrets.Secrets;
import io.antiphon.secrets.Vault;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** What partners may do with their mirrors, and remotes' events. */
@Component
class MirrorRequests {
    /** With more than these to read, an event only brings the next reconciliation forward. */
    private static final int MOST_TASKS = 1_000;

    private final JdbcClient jdbc;
    private final Households households;
    private final Tasks tasks;
    private final Reports reports;
    private final Runner runner;
    private final AddressPolicy addresses;
    private final Vault vault;
    private final PlatformClock clock;

    MirrorRequests(
            JdbcClient jdbc,
            Households households,
            Tasks tasks,
            Reports reports,
            Runner runner,
            AddressPolicy addresses,
            Vault vault,
            PlatformClock clock) {
        this.jdbc = jdbc;
        this.households = households;
        this.tasks = tasks;
        this.reports = reports;
        this.runner = runner;
        this.addresses = addresses;
        this.vault = vault;
        this.clock = clock;
    }

    @Handles
    SaveMirror.Saved save(SaveMirror request, Work work) {
        check("url", request.url());
        Optional.ofNullable(JsonMapper.shared()
                        .readValue(vault.open(request.credentials()), SaveMirror.Credentials.class)
                        .tokenUrl())
                .ifPresent(url -> check("tokenUrl", url));
        String secret = Secrets.generate("", 24);
        Timestamp now = Timestamp.from(clock.now());
        return work.inTransaction(() ->
                households.change(request.household(), work.sentAt(), null, (household, shelf) -> {
                    jdbc.sql("delete from mirrors where household_pk = ? and url <> ?")
                            .params(shelf.pk(), request.url())
                            .update();
                    String stored = jdbc.sql("""
    insert into mirrors (household_pk, url, credentials, events_secret, reconcile_at, not_before) values (?, ?, ?, ?, ?, ?)
    on conflict (household_pk) do update set credentials = excluded.credentials, reconcile_at = excluded.reconcile_at, not_before = excluded.not_before, wanted = true, lease = null
    returning events_secret""")
                            .params(
                                    shelf.pk(),
                                    request.url(),
                                    request.credentials().text(),
                                    Secrets.hash(secret),
                                    now,
                                    now)
                            .query(String.class)
                            .single();
                    runner.wake();
                    return new SaveMirror.Saved(stored.equals(Secrets.hash(secret)) ? vault.seal(secret) : null);
                }));
    }

    @Handles
    DescribeMirror.Mirror describe(DescribeMirror request) {
        return jdbc.sql(
                        "select m.* from mirrors m join households h on h.pk = m.household_pk where h.partner_id = ? and h.id = ?")
                .params(request.household().partnerId(), request.household().householdId())
                .query((row, n) -> new Row(
                        row.getLong("pk"),
                        row.getString("url"),
                        row.getBoolean("wanted") || row.getString("lease") != null,
                        row.getString("error"),
                        row.getTimestamp("not_before").toInstant(),
                        row.getTimestamp("reconcile_at").toInstant()))
                .optional()
                .map(row -> new DescribeMirror.Mirror(
                        row.url(),
                        !row.busy() && row.reconcileAt().isAfter(clock.now()),
                        row.error(),
                        row.error() == null ? null : row.notBefore(),
                        row.reconcileAt(),
                        reports.of(row.pk(), false),
                        reports.of(row.pk(), true)))
                .orElseThrow(MirrorRequests::unknown);
    }

    @Handles
    Done remove(RemoveMirror request, Work work) {
        return work.inTransaction(() -> {
            if (jdbc.sql(
                                    "delete from mirrors m using households h where h.pk = m.household_pk and h.partner_id = ? and h.id = ?")
                            .params(
                                    request.household().partnerId(),
                                    request.household().householdId())
                            .update()
                    == 0) {
                throw unknown();
            }
            return Done.DONE;
        });
    }

    @Handles
    Done hint(HintMirror request, Work work) {
        return work.inTransaction(() -> {
            long pk = jdbc.sql("update mirrors set wanted = true where events_secret = ? returning pk")
                    .param(request.secretHash())
                    .query(Long.class)
                    .optional()
                    .orElseThrow(() -> new Refusal(401, "UNKNOWN_MIRROR", "No mirror has this URL for its events."));
            List<String> ids = request.itemIds();
            if (ids.size() > MOST_TASKS || tasks.hasMoreThan(pk, MOST_TASKS)) {
                jdbc.sql("update mirrors set reconcile_at = ? where pk = ?")
                        .params(Timestamp.from(clock.now()), pk)
                        .update();
            } else if (Copy.isId(request.listId()) && ids.isEmpty()) {
                tasks.add(pk, Tasks.Kind.LISTS, "", "");
            } else if (Copy.isId(request.listId())) {
                ids.stream().filter(Copy::isId).forEach(id -> tasks.add(pk, Tasks.Kind.ITEM, request.listId(), id));
            }
            runner.wake();
            return Done.DONE;
        });
    }

    private void check(String field, String url) {
        try {
            addresses.check(url);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(field + " cannot be used. " + e.getMessage());
        }
    }

    private static Refusal unknown() {
        return new Refusal(404, "UNKNOWN_MIRROR", "The household has no mirror.");
    }

    private record Row(
            long pk, String url, boolean busy, @Nullable String error, Instant notBefore, Instant reconcileAt) {}
}
