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
import java.util.List;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Saves, describes and removes a household's mirror, and accepts the list events that a remote sends. */
@Component
class MirrorRequestHandler {

    /** With more pending reads than this, an event adds no read and starts a reconciliation instead. */
    private static final int MAX_PENDING_READS = 1_000;

    private final MirrorRepository mirrors;
    private final HouseholdRepository households;
    private final PendingReadRepository pendingReads;
    private final MirrorConflictRepository reports;
    private final MirrorSyncWorker worker;
    private final AddressPolicy addresses;
    private final Encryptor encryptor;
    private final PlatformClock clock;

    MirrorRequestHandler(
            MirrorRepository mirrors,
            HouseholdRepository households,
            PendingReadRepository pendingReads,
            MirrorConflictRepository reports,
            MirrorSyncWorker worker,
            AddressPolicy addresses,
            Encryptor encryptor,
            PlatformClock clock) {
        this.mirrors = mirrors;
        this.households = households;
        this.pendingReads = pendingReads;
        this.reports = reports;
        this.worker = worker;
        this.addresses = addresses;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    @Handles
    SaveMirror.Saved save(SaveMirror request, UnitOfWork work) {
        validateUrl("url", request.url());
        var credentials =
                JsonMapper.shared().readValue(encryptor.decrypt(request.credentials()), SaveMirror.Credentials.class);
        if (credentials.tokenUrl() != null) {
            validateUrl("tokenUrl", credentials.tokenUrl());
        }
        String secret = Secrets.generate("", 24);
        return work.inTransaction(() ->
                households.change(request.household(), work.sentAt(), null, (lists, entries) -> {
                    boolean isNew = mirrors.save(
                            entries.householdPk(), request.url(), request.credentials(), Secrets.hash(secret));
                    worker.wake();
                    return new SaveMirror.Saved(isNew ? encryptor.encrypt(secret) : null);
                }));
    }

    @Handles
    DescribeMirror.Mirror describe(DescribeMirror request) {
        MirrorRepository.Status status =
                mirrors.findStatus(request.household()).orElseThrow(MirrorRequestHandler::mirrorNotFound);
        return new DescribeMirror.Mirror(
                status.url(),
                !status.busy() && status.reconcileAt().isAfter(clock.now()),
                status.error(),
                status.error() == null ? null : status.notBefore(),
                status.reconcileAt(),
                reports.findConflicts(status.pk()),
                reports.findRejections(status.pk()));
    }

    @Handles
    Done remove(RemoveMirror request, UnitOfWork work) {
        return work.inTransaction(() -> {
            if (!mirrors.delete(request.household())) {
                throw mirrorNotFound();
            }
            return Done.DONE;
        });
    }

    @Handles
    Done reportRemoteChange(ReportRemoteListChange request, UnitOfWork work) {
        return work.inTransaction(() -> {
            long mirrorPk = mirrors.requestSync(request.secretHash())
                    .orElseThrow(() ->
                            new ServiceException(401, "UNKNOWN_MIRROR", "No mirror has this URL for its events."));
            scheduleReads(mirrorPk, request.listId(), request.itemIds());
            worker.wake();
            return Done.DONE;
        });
    }

    private void scheduleReads(long mirrorPk, String listId, List<String> itemIds) {
        if (itemIds.size() > MAX_PENDING_READS || pendingReads.hasMoreThan(mirrorPk, MAX_PENDING_READS)) {
            mirrors.requestReconciliation(mirrorPk);
            return;
        }
        if (!RemoteListEntry.isValidId(listId)) {
            return;
        }
        if (itemIds.isEmpty()) {
            pendingReads.addLists(mirrorPk);
        }
        itemIds.stream()
                .filter(RemoteListEntry::isValidId)
                .forEach(itemId -> pendingReads.addItem(mirrorPk, listId, itemId));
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
}
