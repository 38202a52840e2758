package io.antiphon.listsapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.lists.ListApiCall;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Handles one call of Amazon's List API. The caller must already have checked the permission. */
public final class ListsApi {
    private static final int PAGE_SIZE = 100;
    private static final Pattern PAGE_TOKEN = Pattern.compile("(\\d{1,14})_(-?\\d{1,18})");

    private final HouseholdListEditor household;

    public ListsApi(HouseholdListEditor household) {
        this.household = household;
    }

    /** Returns the body of Amazon's response, or an empty object if that response has no body. */
    public ObjectNode handle(ListApiCall call) {
        ObjectNode body = requireNonNullElse(call.body(), object());
        return switch (call.operation()) {
            case METADATA ->
                object().set(
                                "lists",
                                object().arrayNode()
                                        .addAll(household.store().lists().stream()
                                                .map(ListsApi::toListJson)
                                                .toList()));
            case CREATE_LIST ->
                toListJson(create(ListJsonFields.applyFields(
                        new ListEntryContent(null, "", false), body.deepCopy().without("state"))));
            case UPDATE_LIST -> toListJson(update(household.requireList(call.listId()), body));
            case DELETE_LIST -> delete(household.requireList(call.listId()));
            case PAGE -> readPage(call);
            case CREATE_ITEM ->
                toItemJson(create(ListJsonFields.applyFields(new ListEntryContent(call.listId(), "", false), body)));
            case READ_ITEM -> toItemJson(requireItem(call));
            case UPDATE_ITEM -> toItemJson(update(requireItem(call), body));
            case DELETE_ITEM -> delete(requireItem(call));
        };
    }

    private ListEntry create(ListEntryContent content) {
        return household.create(UUID.randomUUID().toString(), content, null);
    }

    private ListEntry update(ListEntry entry, ObjectNode body) {
        ListEntryContent content = ListJsonFields.applyFields(entry.content(), body);
        if (!content.isList() || ListJsonFields.isPresent(body.path("version"))) {
            long version = ListJsonFields.parseVersion(body.path("version"))
                    .filter(given -> given > 0)
                    .orElseThrow(() -> ListApiException.invalid(
                            "version must be the version that you read, which is a positive whole number."));
            if (version != entry.version()) {
                throw new ListApiException(
                        409, "VersionConflict", "The version is now " + entry.version() + ". Read it again.");
            }
        }
        return household.update(entry, content, null);
    }

    private ObjectNode delete(ListEntry entry) {
        household.delete(entry, null);
        return object();
    }

    private ListEntry requireItem(ListApiCall call) {
        household.requireList(call.listId());
        return household
                .findLive(call.part())
                .filter(entry -> call.listId().equals(entry.content().listId()))
                .orElseThrow(() -> new ListApiException(404, "ObjectNotFound", "The list has no item with that id."));
    }

    /** A page token holds a position and not an offset, so a write between two pages cannot skip or repeat an item. */
    private ObjectNode readPage(ListApiCall call) {
        if (!Set.of("active", "completed").contains(call.part())) {
            throw ListApiException.invalid("The status in the path must be active or completed.");
        }
        boolean done = call.part().equals("completed");
        ListStore.ItemPosition before =
                call.nextToken() == null || call.nextToken().isEmpty() ? null : parsePageToken(call.nextToken());
        ObjectNode page = toListJson(household.requireList(call.listId())).without("statusMap");
        List<ListEntry> items = household.store().items(call.listId(), done, before, PAGE_SIZE + 1);
        page.putArray("items")
                .addAll(items.stream()
                        .limit(PAGE_SIZE)
                        .map(ListsApi::toItemJson)
                        .toList());
        page.putObject("links")
                .put(
                        "next",
                        items.size() <= PAGE_SIZE
                                ? null
                                : ListApiCall.page(
                                                call.listId(),
                                                done,
                                                items.get(PAGE_SIZE - 1)
                                                                .created()
                                                                .toEpochMilli() + "_"
                                                        + items.get(PAGE_SIZE - 1)
                                                                .ordinal())
                                        .path());
        return page;
    }

    private static ListStore.ItemPosition parsePageToken(String token) {
        Matcher parts = PAGE_TOKEN.matcher(token);
        if (!parts.matches()) {
            throw ListApiException.invalid("nextToken is not valid. Use the link from the previous page.");
        }
        return new ListStore.ItemPosition(
                Instant.ofEpochMilli(Long.parseLong(parts.group(1))), Long.parseLong(parts.group(2)));
    }

    /** Amazon's SDKs read {@code url}, and its reference shows {@code href}, so both are written. */
    private static ObjectNode toListJson(ListEntry list) {
        ObjectNode json = object().put("listId", list.id())
                .put("name", list.content().text())
                .put("state", list.content().stateName())
                .put("version", list.version());
        Stream.of(false, true)
                .map(done -> ListApiCall.page(list.id(), done, null))
                .forEach(call -> json.withArrayProperty("statusMap")
                        .addObject()
                        .put("href", call.path())
                        .put("url", call.path())
                        .put("status", call.part()));
        return json;
    }

    private static ObjectNode toItemJson(ListEntry item) {
        return object().put("id", item.id())
                .put("version", item.version())
                .put("value", item.content().text())
                .put("status", item.content().stateName())
                .put("createdTime", ListTimeFormat.format(item.created()))
                .put("updatedTime", ListTimeFormat.format(item.updated()))
                .put(
                        "href",
                        ListApiCall.Operation.READ_ITEM
                                .toCall(requireNonNull(item.content().listId()), item.id())
                                .path());
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
