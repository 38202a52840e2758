package io.antiphon.lists.mirror;

import static java.util.Objects.requireNonNull;

import io.antiphon.messages.lists.DefaultList;
import io.antiphon.messages.lists.ListCall;
import io.antiphon.lists.household.Households;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Reads from a remote. */
@Component
class Pulling {
    private final Mirrors mirrors;
    private final Remotes remotes;
    private final Links links;
    private final Tasks tasks;
    private final Reports reports;
    private final Households households;

    Pulling(Mirrors mirrors, Remotes remotes, Links links, Tasks tasks, Reports reports, Households households) {
        this.mirrors = mirrors;
        this.remotes = remotes;
        this.links = links;
        this.tasks = tasks;
        this.reports = reports;
        this.households = households;
    }

    void perform(Mirror mirror, Tasks.Task task) {
        Consumer<Meeting> merge = switch (task.kind()) {
            case RECONCILE, LISTS -> lists(mirror, task.kind() == Tasks.Kind.RECONCILE);
            // The event of a list that we do not know yet may come after that of its items.
            case ITEM ->
                links.ofRemote(mirror, "", task.remoteList())
                        .map(list -> item(mirror, list, task.part()))
                        .orElse(meeting -> tasks.add(mirror.pk(), Tasks.Kind.LISTS, "", ""));
            case ACTIVE_PAGE, COMPLETED_PAGE ->
                links.ofRemote(mirror, "", task.remoteList())
                        .map(list -> page(mirror, list, task))
                        .orElse(meeting -> {});
        };
        meet(mirror, merge.andThen(meeting -> tasks.finish(task)));
    }

    void meet(Mirror mirror, Consumer<Meeting> merge) {
        mirrors.commit(mirror, household -> merge.accept(new Meeting(mirror, household, links, reports)));
    }

    /** Asks now, and gives what is to be done with the answer. */
    Consumer<Meeting> item(Mirror mirror, Link list, String remoteId) {
        String remoteList = requireNonNull(list.remoteId());
        Remotes.Answer answer = remotes.call(mirror, ListCall.Operation.READ_ITEM.on(remoteList, remoteId));
        if (answer.isMissing()) {
            return meeting -> links.ofRemote(mirror, remoteList, remoteId).ifPresent(meeting::absent);
        }
        Copy copy = Copy.read(answer.required(), remoteList);
        return meeting -> meeting.item(list, copy, false);
    }

    private Consumer<Meeting> lists(Mirror mirror, boolean withAllItems) {
        Map<String, Copy> copies = new LinkedHashMap<>();
        remotes.call(mirror, ListCall.Operation.METADATA.on("", ""))
                .array("lists")
                .valueStream()
                .map(json -> Copy.read(json, null))
                .forEach(copy -> copies.put(copy.id(), copy));
        List<Link> known = links.within(mirror, "").stream()
                .filter(link -> link.remoteId() != null)
                .toList();
        if (households.defaultLists(mirror.household()).stream().anyMatch(own -> copies.containsKey(own.id()))) {
            throw new RemoteException("The remote is this household itself.");
        }
        if (known.stream()
                .anyMatch(link -> DefaultList.of(link.id()).isPresent() && !copies.containsKey(link.remoteId()))) {
            throw new RemoteException(
                    "The token is now that of another household. Remove the mirror and make a new one if that is meant.");
        }
        return meeting -> {
            if (withAllItems) {
                mirrors.startRound(mirror);
                reports.forgetRefusals(mirror);
            }
            known.stream().filter(link -> !copies.containsKey(link.remoteId())).forEach(meeting::absent);
            for (Copy copy : copies.values()) {
                Optional<Link> link = links.ofRemote(mirror, "", copy.id());
                if (link.isEmpty()) {
                    meeting.newList(copy);
                    // It may be the one that the remote would not let us create.
                    mirrors.sentUpTo(mirror, 0);
                } else if (DefaultList.of(link.get().id()).isEmpty()) {
                    meeting.present(link.get(), copy);
                }
                if (withAllItems || link.isEmpty()) {
                    tasks.add(mirror.pk(), Tasks.Kind.ACTIVE_PAGE, copy.id(), "");
                }
            }
            links.uncertain(mirror).stream()
                    .filter(link -> link.agreed().isList())
                    .forEach(link -> links.remove(mirror, link));
        };
    }

    private Consumer<Meeting> page(Mirror mirror, Link list, Tasks.Task task) {
        String remoteList = task.remoteList();
        boolean completed = task.kind() == Tasks.Kind.COMPLETED_PAGE;
        Remotes.Answer answer = remotes.call(
                mirror, ListCall.page(remoteList, completed, task.part().isEmpty() ? null : task.part()));
        if (answer.isMissing()) {
            return meeting -> tasks.add(mirror.pk(), Tasks.Kind.LISTS, "", "");
        }
        // A token may have expired while we were backing off.
        if (!answer.refusal().isEmpty() && !task.part().isEmpty()) {
            mirrors.withLease(mirror, () -> {
                tasks.finish(task);
                tasks.add(mirror.pk(), task.kind(), remoteList, "");
            });
            throw new RemoteException("The remote refused its own link to the next page.");
        }
        List<Copy> copies = answer.required()
                .path("items")
                .valueStream()
                .map(json -> Copy.read(json, remoteList))
                .toList();
        Optional<String> next = ListCall.nextToken(answer.body());
        if (next.filter(token -> token.equals(task.part()) || !token.matches("[ -~]{1,2000}"))
                .isPresent()) {
            throw new RemoteException("The remote's link to the next page cannot be followed.");
        }
        return meeting -> {
            copies.forEach(copy -> meeting.item(list, copy, true));
            if (next.isPresent() || !completed) {
                tasks.add(
                        mirror.pk(),
                        next.isPresent() ? task.kind() : Tasks.Kind.COMPLETED_PAGE,
                        remoteList,
                        next.orElse(""));
            } else {
                askForUnseen(mirror, remoteList);
            }
        };
    }

    /** An item can be missed by changing its status between two pages, so only the remote's own word shows that it has gone. */
    private void askForUnseen(Mirror mirror, String remoteList) {
        for (Link link : links.unseen(mirror, remoteList)) {
            if (link.remoteId() == null) {
                links.remove(mirror, link);
            } else {
                tasks.add(mirror.pk(), Tasks.Kind.ITEM, remoteList, link.remoteId());
            }
        }
    }
}
