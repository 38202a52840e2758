package io.antiphon.lists.mirror;

import io.antiphon.clock.PlatformClock;
import io.antiphon.lists.household.HouseholdRepository;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.lists.DescribeMirror;
import io.antiphon.messages.lists.RemoveMirror;
import io.antiphon.messages.lists.ReportRemoteListChange;
import io.antiphon.messages.lists.SaveMirror;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.outbound.AddressPolicy;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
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
class MirrorRequestHandler {
    /** With more than these to read, an event only brings the next reconciliation forward. */
    private static final int MAX_PENDING_READS = 1_000;

    private final JdbcClient jdbc;
    private final HouseholdRepository households;
    private final PendingReadRepository pendingReadRepository;
    private final MirrorReportRepository reports;
    private final MirrorSyncWorker mirrorSyncWorker;
    private final AddressPolicy addresses;
    private final Encryptor encryptor;
    private final PlatformClock clock;

    MirrorRequestHandler(
            JdbcClient jdbc,
            HouseholdRepository households,
            PendingReadRepository pendingReadRepository,
            MirrorReportRepository reports,
            MirrorSyncWorker mirrorSyncWorker,
            AddressPolicy addresses,
            Encryptor encryptor,
            PlatformClock clock) {
        this.jdbc = jdbc;
        this.households = households;
        this.pendingReadRepository = pendingReadRepository;
        this.reports = reports;
        this.mirrorSyncWorker = mirrorSyncWorker;
        this.addresses = addresses;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    @Handles
    SaveMirror.Saved save(SaveMirror request, UnitOfWork work) {
        validateUrl("url", request.url());
        Optional.ofNullable(JsonMapper.shared()
                        .readValue(encryptor.decrypt(request.credentials()), SaveMirror.Credentials.class)
                        .tokenUrl())
                .ifPresent(url -> validateUrl("tokenUrl", url));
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
                    mirrorSyncWorker.wake();
                    return new SaveMirror.Saved(stored.equals(Secrets.hash(secret)) ? encryptor.encrypt(secret) : null);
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
                        reports.findLatest(row.pk(), false),
                        reports.findLatest(row.pk(), true)))
                .orElseThrow(MirrorRequestHandler::mirrorNotFound);
    }

    @Handles
    Done remove(RemoveMirror request, UnitOfWork work) {
        return work.inTransaction(() -> {
            if (jdbc.sql(
                                    "delete from mirrors m using households h where h.pk = m.household_pk and h.partner_id = ? and h.id = ?")
                            .params(
                                    request.household().partnerId(),
                                    request.household().householdId())
                            .update()
                    == 0) {
                throw mirrorNotFound();
            }
            return Done.DONE;
        });
    }

    @Handles
    Done reportRemoteChange(ReportRemoteListChange request, UnitOfWork work) {
        return work.inTransaction(() -> {
            long pk = jdbc.sql("update mirrors set wanted = true where events_secret = ? returning pk")
                    .param(request.secretHash())
                    .query(Long.class)
                    .optional()
                    .orElseThrow(() ->
                            new ServiceException(401, "UNKNOWN_MIRROR", "No mirror has this URL for its events."));
            List<String> ids = request.itemIds();
            if (ids.size() > MAX_PENDING_READS || pendingReadRepository.hasMoreThan(pk, MAX_PENDING_READS)) {
                jdbc.sql("update mirrors set reconcile_at = ? where pk = ?")
                        .params(Timestamp.from(clock.now()), pk)
                        .update();
            } else if (RemoteListEntry.isValidId(request.listId()) && ids.isEmpty()) {
                pendingReadRepository.add(pk, PendingReadRepository.Kind.LISTS, "", "");
            } else if (RemoteListEntry.isValidId(request.listId())) {
                ids.stream()
                        .filter(RemoteListEntry::isValidId)
                        .forEach(id ->
                                pendingReadRepository.add(pk, PendingReadRepository.Kind.ITEM, request.listId(), id));
            }
            mirrorSyncWorker.wake();
            return Done.DONE;
        });
    }

    private void validateUrl(String field, String url) {
        try {
            addresses.check(url);
        } catch (IllegalArgumentException e) {
            throw ServiceException.invalid(field + " cannot be used. " + e.getMessage());
        }
    }

    private static ServiceException mirrorNotFound() {
        return new ServiceException(404, "UNKNOWN_MIRROR", "The household has no mirror.");
    }

    private record Row(
            long pk, String url, boolean busy, @Nullable String error, Instant notBefore, Instant reconcileAt) {}
}
