package io.antiphon.lists;

import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.lists.CallListsApi;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messages.lists.ListApiCall.Operation;
import io.antiphon.messages.lists.PushListChanges;
import io.antiphon.messages.lists.ReadListChanges;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.service.ServiceHarness;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.boot.WebApplicationType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Calls lists-service for one new household, as the gateway does for a caller who has permission. */
final class ListsClient {

    static final ServiceHarness SERVICE =
            ServiceHarness.start("lists", ListsService.application().web(WebApplicationType.NONE));

    final HouseholdRef ref = new HouseholdRef("partner", TestIds.unique("household"));

    /** The id of the household's shopping list. */
    final String shopping =
            call(Operation.METADATA, "", "", "").at("/lists/0/listId").asString();

    CallListsApi request(ListApiCall call) {
        return new CallListsApi(ref, call, Instant.now());
    }

    JsonNode call(Operation operation, String listId, String itemId, String fields) {
        return SERVICE.send(request(operation.toCall(listId, itemId).withBody(Json.object("{" + fields + "}"))));
    }

    /** Returns the list's id. */
    String createList(String name) {
        return call(Operation.CREATE_LIST, "", "", "'name': '" + name + "'")
                .get("listId")
                .asString();
    }

    /** Returns the item's id. */
    String add(String listId, String value) {
        return call(Operation.CREATE_ITEM, listId, "", "'value': '" + value + "', 'status': 'active'")
                .get("id")
                .asString();
    }

    JsonNode page(String listId, String nextToken) {
        return SERVICE.send(request(ListApiCall.page(listId, false, nextToken)));
    }

    /** Returns the values on the first page of active items. */
    List<String> values(String listId) {
        return page(listId, null).findValuesAsString("value");
    }

    /** Adds the items i0, i1 and so on, with the values 0, 1 and so on, to the shopping list in one batch. */
    void fill(int count) {
        push(
                "filler",
                IntStream.range(0, count)
                        .mapToObj(i ->
                                "{'changeId': 'f%d', 'type': 'item', 'id': 'i%1$d', 'baseVersion': 0, 'listId': '%s', 'value': '%1$d'}"
                                        .formatted(i, shopping))
                        .collect(Collectors.joining(",")));
    }

    PushListChanges batch(String clientId, String changes) {
        return new PushListChanges(
                ref, Json.object("{'clientId': '%s', 'changes': [%s]}".formatted(clientId, changes)), Instant.now());
    }

    List<ObjectNode> push(String clientId, String changes) {
        return SERVICE.send(batch(clientId, changes)).results();
    }

    ReadListChanges readChanges(String cursor) {
        return new ReadListChanges(ref, cursor, 100);
    }

    ReadListChanges.Feed feed(String cursor) {
        return SERVICE.send(readChanges(cursor));
    }
}
