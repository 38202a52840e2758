package io.antiphon.listing;

import io.antiphon.messages.lists.DefaultList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Applies one client's batch of changes in order. Changes to different fields merge. Of two to the same field, and of a
 * deletion and any other change, the first to get here wins. So the loser is always the one who is waiting for the answer.
 */
public final class Merge {
    private final Household household;
    private final String clientId;

    /** By id, the versions that this batch made. Its client knew of them, whatever base its later changes name. */
    private final Map<String, Set<Long>> own = new HashMap<>();

    public Merge(Household household, String clientId) {
        this.household = household;
        this.clientId = clientId;
    }

    public Outcome apply(Change change) {
        try {
            return noted(change, merge(change));
        } catch (ListRefusal refusal) {
            return new Outcome(Outcome.Kind.REFUSED, null, refusal.type(), refusal.getMessage(), null);
        }
    }

    /** For a change that an earlier batch has brought already. */
    public Outcome noted(Change change, Outcome outcome) {
        Optional.ofNullable(outcome.version()).ifPresent(own.computeIfAbsent(change.id(), id -> new HashSet<>())::add);
        return outcome;
    }

    private Outcome merge(Change change) {
        var by = new Entry.Author(clientId, change.changeId());
        Entry entry = household.shelf().find(change.id()).orElse(null);
        if (entry == null && change.baseVersion() == 0) {
            if (DefaultList.of(change.id()).isPresent()) {
                throw ListRefusal.invalid("id has the form of a default list's.");
            }
            var blank = new Content(change.ofAList() ? null : "", "", false);
            if (!change.deletes()) {
                return outcome(
                        List.of(),
                        household.create(change.id(), wanted(blank, change), by).version());
            }
            household.forestall(change.id(), blank, by);
        }
        if (entry == null || entry.deleted()) {
            return outcome(
                    change.deletes() ? List.of() : List.copyOf(change.fields().propertyNames()), null);
        }
        if (entry.content().isList() != change.ofAList() || change.baseVersion() > entry.version()) {
            throw ListRefusal.invalid("type or baseVersion does not fit what has that id.");
        }
        LongPredicate unseen = version -> version > change.baseVersion()
                && !own.getOrDefault(change.id(), Set.of()).contains(version);
        return change.deletes() ? delete(entry, unseen, by) : edit(entry, wanted(entry.content(), change), unseen, by);
    }

    /** A list's version says nothing of its items, so it goes only once they have. */
    private Outcome delete(Entry entry, LongPredicate unseen, Entry.Author by) {
        Entry.Versions versions = entry.versions();
        boolean holdsItems = entry.content().isList()
                && Stream.of(false, true)
                        .anyMatch(done -> !household
                                .shelf()
                                .items(entry.id(), done, null, 1)
                                .isEmpty());
        return holdsItems
                        || LongStream.of(versions.list(), versions.text(), versions.done())
                                .anyMatch(unseen)
                ? outcome(List.of("deleted"), null)
                : outcome(List.of(), household.delete(entry, by).version());
    }

    private Outcome edit(Entry entry, Content wanted, LongPredicate unseen, Entry.Author by) {
        Content now = entry.content();
        var lost = new ArrayList<String>();
        if (!Objects.equals(wanted.listId(), now.listId())
                && unseen.test(entry.versions().list())) {
            lost.add("listId");
        }
        if (!wanted.text().equals(now.text()) && unseen.test(entry.versions().text())) {
            lost.add(now.textField());
        }
        if (wanted.done() != now.done() && unseen.test(entry.versions().done())) {
            lost.add(now.doneField());
        }
        var merged = new Content(
                (lost.contains("listId") ? now : wanted).listId(),
                (lost.contains(now.textField()) ? now : wanted).text(),
                (lost.contains(now.doneField()) ? now : wanted).done());
        return outcome(
                lost,
                merged.equals(now) ? null : household.change(entry, merged, by).version());
    }

    private static Content wanted(Content base, Change change) {
        JsonNode listId = change.fields().path("listId");
        return Fields.over(Fields.isGiven(listId) ? base.in(listId.asString("")) : base, change.fields());
    }

    private static Outcome outcome(List<String> lost, @Nullable Long version) {
        return new Outcome(lost.isEmpty() ? Outcome.Kind.APPLIED : Outcome.Kind.CONFLICT, lost, null, null, version);
    }
}
