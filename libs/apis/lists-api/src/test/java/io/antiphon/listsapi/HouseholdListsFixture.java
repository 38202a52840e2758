package io.antiphon.listsapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.lists.ListApiCall.Operation;
import java.time.Instant;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A household whose clock stands still. */
final class HouseholdListsFixture {
    static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    final HouseholdListEditor household = new HouseholdListEditor(
            new InMemoryListStore(), new ListLimits(100, 2, 300), Instant.parse("2017-09-07T10:46:30Z"));
    final String shopping = household.store().lists().getFirst().id();

    ObjectNode call(Operation operation, String listId, String part, String body) {
        return new ListsApi(household)
                .handle(operation.toCall(listId, part).withBody((ObjectNode) JSON.readTree("{" + body + "}")));
    }

    String list(String name) {
        return call(Operation.CREATE_LIST, "", "", "'name': '" + name + "'")
                .get("listId")
                .asString();
    }

    String item(String listId, String value) {
        return call(Operation.CREATE_ITEM, listId, "", "'value': '" + value + "'")
                .get("id")
                .asString();
    }

    /** Returns the status and type of a call's error, and checks that the call changed nothing. */
    String error(Runnable call) {
        long before = household.store().sequence();
        try {
            call.run();
            return "accepted";
        } catch (ListApiException error) {
            assertThat(household.store().sequence()).isEqualTo(before);
            return error.status() + " " + error.type();
        }
    }
}
