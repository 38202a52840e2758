package io.antiphon.listing;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.lists.ListCall.Operation;
import java.time.Instant;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A household whose clock stands still. */
final class Home {
    static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    final Household household =
            new Household(new MemoryShelf(), new ListLimits(100, 2, 300), Instant.parse("2017-09-07T10:46:30Z"));
    final String shopping = household.shelf().lists().getFirst().id();

    ObjectNode call(Operation operation, String listId, String part, String body) {
        return new ListsApi(household)
                .answer(operation.on(listId, part).with((ObjectNode) JSON.readTree("{" + body + "}")));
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

    /** The refusal of a call, which must have changed nothing. */
    String refusal(Runnable call) {
        long before = household.shelf().sequence();
        try {
            call.run();
            return "accepted";
        } catch (ListRefusal refusal) {
            assertThat(household.shelf().sequence()).isEqualTo(before);
            return refusal.status() + " " + refusal.type();
        }
    }
}
