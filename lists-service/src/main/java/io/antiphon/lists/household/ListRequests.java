package io.antiphon.lists.household;

import io.antiphon.clock.PlatformClock;
import io.antiphon.listing.Change;
import io.antiphon.listing.Entry;
import io.antiphon.messages.lists.ListCall;
import io.antiphon.listing.ListsApi;
import io.antiphon.listing.Merge;
import io.antiphon.listing.Outcome;
import io.antiphon.messages.lists.CallLists;
import io.antiphon.messages.lists.PushChanges;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Work;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The List API, and clients' batches. */
@Component
class ListRequests {
    private final JdbcClient jdbc;
    private final Households households;
    private final ListProperties properties;
    private final PlatformClock clock;

    ListRequests(JdbcClient jdbc, Households households, ListProperties properties, PlatformClock clock) {
        this.jdbc = jdbc;
        this.households = households;
        this.properties = properties;
        this.clock = clock;
    }

    @Handles
    ObjectNode call(CallLists request, Work work) {
        ListCall call = request.call();
        return Households.refusing(() -> call.onlyReads()
                ? new ListsApi(households.toRead(request.household())).answer(call)
                : work.inTransaction(() -> households.change(
                        request.household(),
                        request.admittedAt(),
                        null,
                        (household, shelf) -> new ListsApi(household).answer(call))));
    }

    @Handles
    PushChanges.Results push(PushChanges request, Work work) {
        String clientId = Households.refusing(() -> Change.clientOf(request.batch()));
        List<Change> changes = Households.refusing(() -> Change.allOf(request.batch()));
        return work.inTransaction(() ->
                households.change(request.household(), request.admittedAt(), clientId, (household, shelf) -> {
                    var merge = new Merge(household, clientId);
                    var results = new ArrayList<ObjectNode>();
                    for (Change change : changes) {
                        Outcome outcome = earlier(shelf, clientId, change)
                                .map(first -> merge.noted(change, first))
                                .orElseGet(() -> remembered(shelf, clientId, change, merge.apply(change)));
                        ObjectNode result = JsonNodeFactory.instance
                                .objectNode()
                                .put("changeId", change.changeId())
                                .setAll(JsonMapper.shared().<ObjectNode>valueToTree(outcome));
                        results.add(result.set(
                                "current",
                                shelf.find(change.id()).map(Entry::view).orElse(null)));
                    }
                    return new PushChanges.Results(results);
                }));
    }

    private Optional<Outcome> earlier(StoredShelf shelf, String clientId, Change change) {
        return jdbc.sql("select outcome from pushed_changes where household_pk = ? and client_id = ? and change_id = ?")
                .params(shelf.pk(), clientId, change.changeId())
                .query((row, n) -> JsonMapper.shared().readValue(row.getString(1), Outcome.class))
                .optional();
    }

    private Outcome remembered(StoredShelf shelf, String clientId, Change change, Outcome outcome) {
        jdbc.sql("insert into pushed_changes values (?, ?, ?, ?::json, ?)")
                .params(
                        shelf.pk(),
                        clientId,
                        change.changeId(),
                        JsonMapper.shared().writeValueAsString(outcome),
                        Timestamp.from(clock.now().plus(properties.retention())))
                .update();
        return outcome;
    }
}
