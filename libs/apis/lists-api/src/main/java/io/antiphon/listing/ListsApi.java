package io.antiphon.listing;

import io.antiphon.messages.lists.ListCall;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Answers a call of the List API, for a caller who has its permission. */
public final class ListsApi {
    private static final int PAGE = 100;
    private static final Pattern TOKEN = Pattern.compile("(\\d{1,14})_(-?\\d{1,18})");

    private final Household household;

    public ListsApi(Household household) {
        this.household = household;
    }

    /** Gives the body of Amazon's answer, which is empty where that has none. */
    public ObjectNode answer(ListCall call) {
        ObjectNode body = requireNonNullElse(call.body(), object());
        return switch (call.operation()) {
            case METADATA ->
                object().set(
                                "lists",
                                object().arrayNode()
                                        .addAll(household.shelf().lists().stream()
                                                .map(ListsApi::metadata)
                                                .toList()));
            case CREATE_LIST ->
                metadata(create(Fields.over(
                        new Content(null, "", false), body.deepCopy().without("state"))));
            case UPDATE_LIST -> metadata(update(household.list(call.listId()), body));
            case DELETE_LIST -> delete(household.list(call.listId()));
            case PAGE -> page(call);
            case CREATE_ITEM -> view(create(Fields.over(new Content(call.listId(), "", false), body)));
            case READ_ITEM -> view(item(call));
            case UPDATE_ITEM -> view(update(item(call), body));
            case DELETE_ITEM -> delete(item(call));
        };
    }

    private Entry create(Content content) {
        return household.create(UUID.randomUUID().toString(), content, null);
    }

    private Entry update(Entry entry, ObjectNode body) {
        Content content = Fields.over(entry.content(), body);
        if (!content.isList() || Fields.isGiven(body.path("version"))) {
            long version = Fields.version(body.path("version"))
                    .filter(given -> given > 0)
                    .orElseThrow(() ->
                            ListRefusal.invalid("version must be the one that was read, a positive whole number."));
            if (version != entry.version()) {
                throw new ListRefusal(
                        409, "VersionConflict", "The version is now " + entry.version() + ". Read it again.");
            }
        }
        return household.change(entry, content, null);
    }

    private ObjectNode delete(Entry entry) {
        household.delete(entry, null);
        return object();
    }

    private Entry item(ListCall call) {
        household.list(call.listId());
        return household
                .live(call.part())
                .filter(entry -> call.listId().equals(entry.content().listId()))
                .orElseThrow(() -> new ListRefusal(404, "ObjectNotFound", "The list has no item with that id."));
    }

    /** A token names a place and not a count, so writes between two pages move nothing past it. */
    private ObjectNode page(ListCall call) {
        if (!Set.of("active", "completed").contains(call.part())) {
            throw ListRefusal.invalid("The status in the path must be active or completed.");
        }
        boolean done = call.part().equals("completed");
        Shelf.Place before = call.nextToken() == null || call.nextToken().isEmpty() ? null : place(call.nextToken());
        ObjectNode page = metadata(household.list(call.listId())).without("statusMap");
        List<Entry> items = household.shelf().items(call.listId(), done, before, PAGE + 1);
        page.putArray("items")
                .addAll(items.stream().limit(PAGE).map(ListsApi::view).toList());
        page.putObject("links")
                .put(
                        "next",
                        items.size() <= PAGE
                                ? null
                                : ListCall.page(
                                                call.listId(),
                                                done,
                                                items.get(PAGE - 1).created().toEpochMilli() + "_"
                                                        + items.get(PAGE - 1).ordinal())
                                        .path());
        return page;
    }

    private static Shelf.Place place(String token) {
        Matcher parts = TOKEN.matcher(token);
        if (!parts.matches()) {
            throw ListRefusal.invalid("nextToken is not one that we gave.");
        }
        return new Shelf.Place(Instant.ofEpochMilli(Long.parseLong(parts.group(1))), Long.parseLong(parts.group(2)));
    }

    /** The SDKs read {@code url}, and the reference has {@code href}. */
    private static ObjectNode metadata(Entry list) {
        ObjectNode view = object().put("listId", list.id())
                .put("name", list.content().text())
                .put("state", list.content().word())
                .put("version", list.version());
        Stream.of(false, true)
                .map(done -> ListCall.page(list.id(), done, null))
                .forEach(call -> view.withArrayProperty("statusMap")
                        .addObject()
                        .put("href", call.path())
                        .put("url", call.path())
                        .put("status", call.part()));
        return view;
    }

    private static ObjectNode view(Entry item) {
        return object().put("id", item.id())
                .put("version", item.version())
                .put("value", item.content().text())
                .put("status", item.content().word())
                .put("createdTime", ListTimes.write(item.created()))
                .put("updatedTime", ListTimes.write(item.updated()))
                .put(
                        "href",
                        ListCall.Operation.READ_ITEM
                                .on(requireNonNull(item.content().listId()), item.id())
                                .path());
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
