package io.antiphon.lists.mirror;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.listing.Content;
import io.antiphon.messages.lists.DefaultList;
import io.antiphon.listing.Entry;
import io.antiphon.listing.Household;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Merges what the remote has with what we have, inside one commit. A field that only one side has changed takes that
 * side's value. If both have, ours got here first, so it stays and the remote's is reported.
 */
record Meeting(Mirror mirror, Household household, Links links, Reports reports) {
    /** Gives the link, which then says what the remote has. Whatever of ours differs from it is still to be sent. */
    Link present(Link link, Copy copy) {
        Content agreed = link.agreed();
        Content theirs = copy.content();
        Entry entry = household.live(link.id()).orElse(null);
        // What we wrote there ourselves is no news, even if we never heard that it arrived.
        Content sent = requireNonNullElse(link.sent(), agreed);
        boolean newText = !List.of(agreed.text(), sent.text()).contains(theirs.text());
        boolean newDone = theirs.done() != agreed.done() && theirs.done() != sent.done();
        ObjectNode lost = JsonNodeFactory.instance.objectNode();
        if (newText
                && (entry == null
                        || !List.of(agreed.text(), theirs.text())
                                .contains(entry.content().text()))) {
            lost.put(theirs.textField(), theirs.text());
        }
        if (newDone && entry == null) {
            lost.put(theirs.doneField(), theirs.word());
        }
        reports.conflict(mirror, link.id(), theirs, lost);
        if (entry != null) {
            Content ours = entry.content();
            household.overwrite(
                    entry,
                    new Content(
                            ours.listId(),
                            (newText && lost.isEmpty() ? theirs : ours).text(),
                            (newDone ? theirs : ours).done()),
                    Mirror.AUTHOR);
        }
        links.save(mirror, link.at(copy));
        return link.at(copy);
    }

    /** What we have changed since stays, and is created there again. */
    void absent(Link link) {
        Optional<Entry> ours = household.live(link.id());
        boolean changed = ours.filter(entry -> entry.content().isList()
                        ? links.hasUnsent(mirror, entry.id())
                        : !entry.content().equals(link.agreed()))
                .isPresent();
        if (link.agreed().isList()) {
            // Those that we have moved out of it need this as much as those in a list that stays.
            links.within(mirror, requireNonNull(link.remoteId())).stream()
                    .filter(item -> item.remoteId() != null)
                    .filter(item -> changed
                            || household
                                    .live(item.id())
                                    .filter(entry ->
                                            !link.id().equals(entry.content().listId()))
                                    .isPresent())
                    .forEach(this::absent);
        }
        if (changed) {
            reports.conflict(
                    mirror,
                    link.id(),
                    link.agreed(),
                    JsonNodeFactory.instance.objectNode().put("deleted", true));
        } else {
            ours.ifPresent(entry -> household.bury(entry, Mirror.AUTHOR));
        }
        links.remove(mirror, link);
    }

    /** Of an item that may or may not be known to us, in a list that is. */
    void item(Link list, Copy copy, boolean newestFirst) {
        String remoteList = requireNonNull(list.remoteId());
        links.ofRemote(mirror, remoteList, copy.id())
                .or(() -> uncertain(remoteList, copy))
                .ifPresentOrElse(link -> present(link, copy), () -> {
                    if (household.live(list.id()).isEmpty()) {
                        reports.conflict(
                                mirror,
                                null,
                                copy.content(),
                                JsonNodeFactory.instance
                                        .objectNode()
                                        .put("listId", list.id())
                                        .put("value", copy.content().text()));
                        links.save(
                                mirror,
                                new Link(
                                        UUID.randomUUID().toString(),
                                        copy.content().in(list.id()),
                                        remoteList,
                                        copy.id(),
                                        copy.version()));
                    } else {
                        adopt(copy, list.id(), remoteList, newestFirst);
                    }
                });
    }

    /** Of a list that we have no link for. One of ours is the same if it is the same default list, or active with that name. */
    void newList(Copy copy) {
        Optional<DefaultList> kind = DefaultList.of(copy.id());
        uncertain("", copy)
                .or(() -> household.shelf().lists().stream()
                        .filter(ours -> links.of(mirror, ours.id()).isEmpty())
                        .filter(ours -> kind.isPresent()
                                ? kind.equals(DefaultList.of(ours.id()))
                                : DefaultList.of(ours.id()).isEmpty()
                                        && ours.content().done()
                                                == copy.content().done()
                                        && ours.content()
                                                .text()
                                                .equalsIgnoreCase(copy.content().text()))
                        .findFirst()
                        .map(ours -> new Link(
                                ours.id(),
                                kind.isPresent() ? ours.content() : copy.content(),
                                "",
                                copy.id(),
                                copy.version())))
                .ifPresentOrElse(
                        link -> links.save(mirror, kind.isPresent() ? link : link.at(copy)),
                        () -> adopt(copy, null, "", false));
    }

    /** One that we sent without hearing the answer. */
    private Optional<Link> uncertain(String remoteList, Copy copy) {
        return links.uncertain(mirror).stream()
                .filter(link -> link.remoteList().equals(remoteList)
                        && link.agreed().text().equals(copy.content().text()))
                .findFirst();
    }

    private void adopt(Copy copy, @Nullable String listId, String remoteList, boolean newestFirst) {
        Entry entry = household.insert(
                UUID.randomUUID().toString(),
                copy.content().in(listId),
                Optional.ofNullable(copy.created())
                        .filter(time -> time.isAfter(Instant.EPOCH) && time.isBefore(household.now()))
                        .orElse(household.now()),
                newestFirst,
                Mirror.AUTHOR);
        links.save(mirror, new Link(entry.id(), entry.content(), remoteList, copy.id(), copy.version()));
    }
}
