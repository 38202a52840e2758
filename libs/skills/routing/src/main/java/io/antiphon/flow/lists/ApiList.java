package io.antiphon.flow.lists;

import io.antiphon.messages.lists.ListCall;
import io.antiphon.messages.lists.ListCall.Operation;
import io.antiphon.sdk.HouseholdList;
import io.antiphon.sdk.ListException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * One list.
 *
 * @param id empty if there is no such list yet
 * @param created makes it, and gives its id
 */
record ApiList(ListLine line, Supplier<Optional<String>> id, Supplier<String> created) implements HouseholdList {
    private static final int MOST = 1_000;
    private static final int TRIES = 3;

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
        line.send(Operation.CREATE_ITEM
                .on(id.get().orElseGet(created), "")
                .with(JsonNodeFactory.instance.objectNode().put("value", value)));
    }

    @Override
    public boolean complete(String value) {
        return change(
                value,
                List.of(false),
                item -> call(Operation.UPDATE_ITEM, item)
                        .with(JsonNodeFactory.instance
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
        Stream.of(false, true).flatMap(this::all).forEach(item -> succeeds(call(Operation.DELETE_ITEM, item)));
    }

    /** It looks again if another member gets to the item first. */
    private boolean change(String value, List<Boolean> among, Function<JsonNode, ListCall> change) {
        for (int tries = 0; tries < TRIES; tries++) {
            Optional<JsonNode> item = among.stream()
                    .flatMap(this::all)
                    .filter(each -> each.path("value").asString("").strip().equalsIgnoreCase(value.strip()))
                    .findFirst();
            if (item.isEmpty() || succeeds(change.apply(item.get()))) {
                return item.isPresent();
            }
        }
        throw new ListException("VersionConflict", "Others keep changing the item.");
    }

    private boolean succeeds(ListCall call) {
        try {
            line.send(call);
            return true;
        } catch (ListException e) {
            if (!Set.of("VersionConflict", "ObjectNotFound").contains(e.code())) {
                throw e;
            }
            return false;
        }
    }

    private ListCall call(Operation operation, JsonNode item) {
        return operation.on(id.get().orElseThrow(), item.path("id").asString(""));
    }

    private List<String> values(boolean done) {
        return all(done)
                .limit(MOST)
                .map(item -> item.path("value").asString(""))
                .toList();
    }

    /** A page is read only when it is got to. */
    private Stream<JsonNode> all(boolean done) {
        return id.get()
                .map(listId -> Stream.iterate(
                                Optional.of(line.send(ListCall.page(listId, done, null))),
                                Optional::isPresent,
                                page -> ListCall.nextToken(page.orElseThrow())
                                        .map(token -> line.send(ListCall.page(listId, done, token))))
                        .flatMap(page -> page.orElseThrow().path("items").valueStream()))
                .orElseGet(Stream::empty);
    }
}
