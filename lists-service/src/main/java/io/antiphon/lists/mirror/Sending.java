package io.antiphon.lists.mirror;

import static java.util.Objects.requireNonNull;

import io.antiphon.listing.Content;
import io.antiphon.listing.Entry;
import io.antiphon.messages.lists.ListCall;
import io.antiphon.messages.lists.ListCall.Operation;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes our changes to a remote, a step at a time. An entry is come back to until it and its link agree, or the remote refuses it. */
@Component
class Sending {
    private final Mirrors mirrors;
    private final Remotes remotes;
    private final Pulling pulling;
    private final Links links;
    private final Tasks tasks;
    private final Reports reports;

    Sending(Mirrors mirrors, Remotes remotes, Pulling pulling, Links links, Tasks tasks, Reports reports) {
        this.mirrors = mirrors;
        this.remotes = remotes;
        this.pulling = pulling;
        this.links = links;
        this.tasks = tasks;
        this.reports = reports;
    }

    void step(Mirror mirror, Links.Unsent unsent) {
        Entry entry = unsent.entry();
        // A list's deletion takes all that is in it there, so that is read first, to report what loses.
        if (entry.deleted() && entry.content().isList() && !mirrors.hasReadSince(mirror, unsent.seq())) {
            mirrors.withLease(mirror, () -> tasks.add(mirror.pk(), Tasks.Kind.RECONCILE, "", ""));
            return;
        }
        String refusal;
        try {
            refusal = send(mirror, entry);
        } catch (RemoteException e) {
            mirrors.failedInSending(mirror);
            throw e;
        }
        finish(mirror, unsent, refusal);
    }

    private void finish(Mirror mirror, Links.Unsent unsent, String refusal) {
        Entry entry = unsent.entry();
        mirrors.withLease(mirror, () -> {
            if (refusal.isEmpty()) {
                reports.accepted(mirror, entry.id());
            } else {
                reports.refused(mirror, entry, refusal);
            }
            mirrors.sentUpTo(mirror, refusal.isEmpty() ? unsent.seq() - 1 : unsent.seq());
            mirrors.succeeded(mirror, true);
        });
    }

    /** Gives the remote's refusal, or nothing if the step got somewhere. */
    private String send(Mirror mirror, Entry entry) {
        Content ours = entry.content();
        Link link = links.of(mirror, entry.id()).orElse(null);
        if (link != null && ours.isList()) {
            return entry.deleted() ? delete(mirror, link) : update(mirror, link, ours);
        }
        // The API cannot move an item, so it is deleted there and created anew.
        if (link != null
                && (entry.deleted()
                        || !Objects.equals(ours.listId(), link.agreed().listId()))) {
            return deleteItem(mirror, link);
        }
        if (ours.isList()) {
            return create(mirror, entry.id(), new Content(null, ours.text(), false), "");
        }

        Link list = links.of(mirror, requireNonNull(ours.listId())).orElse(null);
        if (list == null || list.agreed().done()) {
            Optional<Entry> ourList = links.live(mirror, requireNonNull(ours.listId()))
                    .filter(found -> list == null || !found.content().done());
            // The list's own change may stand later in the feed than this one that needs it.
            if (ourList.isPresent()) {
                return send(mirror, ourList.get());
            }
        }
        return list == null
                ? ""
                : link == null
                        ? create(mirror, entry.id(), ours, requireNonNull(list.remoteId()))
                        : update(mirror, link, ours);
    }

    /** The link comes first. If the answer is lost, the next reconciliation finds what was created, and does not take it for the remote's own. */
    private String create(Mirror mirror, String id, Content ours, String remoteList) {
        var uncertain = new Link(id, ours, remoteList, null, 0);
        mirrors.withLease(mirror, () -> links.save(mirror, uncertain));
        Remotes.Answer answer;
        try {
            answer = remotes.call(
                    mirror,
                    (ours.isList() ? Operation.CREATE_LIST : Operation.CREATE_ITEM)
                            .on(remoteList, "")
                            .with(body(ours)));
        } catch (RemoteException e) {
            if (e.didNothing()) {
                mirrors.withLease(mirror, () -> links.remove(mirror, uncertain));
            }
            throw e;
        }
        return settle(mirror, uncertain, answer);
    }

    private String update(Mirror mirror, Link link, Content ours) {
        mirrors.withLease(mirror, () -> links.save(mirror, link.sending(ours)));
        try {
            return settle(
                    mirror,
                    link,
                    remotes.call(
                            mirror,
                            call(link, Operation.UPDATE_LIST, Operation.UPDATE_ITEM)
                                    .with(body(ours).put("version", link.remoteVersion()))));
        } catch (RemoteException e) {
            mirrors.withLease(mirror, () -> {
                if (e.didNothing()) {
                    links.save(mirror, link);
                } else {
                    readAgain(mirror, link);
                }
            });
            throw e;
        }
    }

    /** The API deletes whatever the version, so the item is read first, to report an edit that loses. */
    private String deleteItem(Mirror mirror, Link link) {
        pulling.meet(
                mirror,
                pulling.item(
                        mirror,
                        links.ofRemote(mirror, "", link.remoteList()).orElseThrow(),
                        requireNonNull(link.remoteId())));
        return links.of(mirror, link.id()).isEmpty() ? "" : delete(mirror, link);
    }

    private String delete(Mirror mirror, Link link) {
        Remotes.Answer answer = remotes.call(mirror, call(link, Operation.DELETE_LIST, Operation.DELETE_ITEM));
        if (!answer.refusal().isEmpty() && !answer.isMissing()) {
            return answer.refusal();
        }
        mirrors.withLease(mirror, () -> links.remove(mirror, link));
        return "";
    }

    /** Where the remote has moved on, it is read before this is tried again. */
    private String settle(Mirror mirror, Link link, Remotes.Answer answer) {
        if (answer.refusal().isEmpty()) {
            Copy copy = Copy.read(answer.body(), link.agreed().isList() ? null : link.remoteList());
            mirrors.withLease(mirror, () -> links.save(mirror, link.at(copy)));
            return "";
        }
        mirrors.withLease(mirror, () -> {
            if (link.remoteId() == null) {
                links.remove(mirror, link);
            } else {
                links.save(mirror, link);
            }
            readAgain(mirror, link);
        });
        return answer.isMissing() || answer.refusal().equals("VersionConflict") ? "" : answer.refusal();
    }

    private void readAgain(Mirror mirror, Link link) {
        if (link.remoteId() == null || link.agreed().isList()) {
            tasks.add(mirror.pk(), Tasks.Kind.LISTS, "", "");
        } else {
            tasks.add(mirror.pk(), Tasks.Kind.ITEM, link.remoteList(), link.remoteId());
        }
    }

    private static ListCall call(Link link, Operation ofAList, Operation ofAnItem) {
        return link.agreed().isList()
                ? ofAList.on(requireNonNull(link.remoteId()), "")
                : ofAnItem.on(link.remoteList(), requireNonNull(link.remoteId()));
    }

    private static ObjectNode body(Content content) {
        return JsonNodeFactory.instance
                .objectNode()
                .put(content.textField(), content.text())
                .put(content.doneField(), content.word());
    }
}
