package io.antiphon.routing.lists;

import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messages.lists.ListApiCall.Operation;
import io.antiphon.sdk.HouseholdList;
import io.antiphon.sdk.ListException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * Implements the SDK's {@link HouseholdList} with calls of the List API.
 *
 * @param id returns the list's id, or empty if the list does not exist yet
 * @param created creates the list, and returns its id
 */
record SdkHouseholdListClient(
        ListsApiTransport transport, ItemTextMatcher matcher, Supplier<Optional<String>> id, Supplier<String> created)
        implements HouseholdList {
    private static final int MAX_ITEMS = 1_000;
    private static final int MAX_ATTEMPTS = 3;

    @Override
    public List<String> items() {
        return values(false);
    }

    @Override
    public List<String> completed() {
        return values(true);
    }

    @Override
    public void add(String value) {
        if (value.isBlank()) {
            throw new ListException("InvalidInput", "An item cannot be blank.");
        }
        transport.send(Operation.CREATE_ITEM
                .toCall(id.get().orElseGet(created), "")
                .withBody(JsonNodeFactory.instance.objectNode().put("value", value)));
    }

    @Override
    public boolean complete(String value) {
        return change(
                value,
                List.of(false),
                item -> call(Operation.UPDATE_ITEM, item)
                        .withBody(JsonNodeFactory.instance
                                .objectNode()
                                .put("status", "completed")
                                .set("version", item.path("version"))));
    }

    @Override
    public boolean remove(String value) {
        return change(value, List.of(false, true), item -> call(Operation.DELETE_ITEM, item));
    }

    @Override
    public void clear() {
        Stream.of(false, true).flatMap(this::streamItems).forEach(item -> trySend(call(Operation.DELETE_ITEM, item)));
    }

    /** Retries if another household member changes the item first. */
    private boolean change(String value, List<Boolean> among, Function<JsonNode, ListApiCall> change) {
        for (int tries = 0; tries < MAX_ATTEMPTS; tries++) {
            Optional<JsonNode> item =
                    among.stream().flatMap(done -> find(value, done).stream()).findFirst();
            if (item.isEmpty() || trySend(change.apply(item.get()))) {
                return item.isPresent();
            }
        }
        throw new ListException(
                "VersionConflict",
                "The item could not be changed, because other users kept changing it at the same time.");
    }

    /** Prefers an item with the same text to one that differs in its article. */
    private Optional<JsonNode> find(String value, boolean done) {
        return Stream.<BiPredicate<String, String>>of(matcher::isSame, matcher::isSameWithoutArticle)
                .flatMap(same ->
                        streamItems(done)
                                .filter(item -> same.test(item.path("value").asString(""), value))
                                .findFirst()
                                .stream())
                .findFirst();
    }

    private boolean trySend(ListApiCall call) {
        try {
            transport.send(call);
            return true;
        } catch (ListException e) {
            if (!Set.of("VersionConflict", "ObjectNotFound").contains(e.code())) {
                throw e;
            }
            return false;
        }
    }

    private ListApiCall call(Operation operation, JsonNode item) {
        return operation.toCall(id.get().orElseThrow(), item.path("id").asString(""));
    }

    private List<String> values(boolean done) {
        return streamItems(done)
                .limit(MAX_ITEMS)
                .map(item -> item.path("value").asString(""))
                .toList();
    }

    /** Streams the items. Each page is fetched only when it is needed. */
    private Stream<JsonNode> streamItems(boolean done) {
        return id.get()
                .map(listId -> Stream.iterate(
                                Optional.of(transport.send(ListApiCall.page(listId, done, null))),
                                Optional::isPresent,
                                page -> ListApiCall.nextToken(page.orElseThrow())
                                        .map(token -> transport.send(ListApiCall.page(listId, done, token))))
                        .flatMap(page -> page.orElseThrow().path("items").valueStream()))
                .orElseGet(Stream::empty);
    }
}
