package io.antiphon.lists.household;

import io.antiphon.clock.PlatformClock;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.listsapi.ListsApi;
import io.antiphon.listsapi.SyncChange;
import io.antiphon.listsapi.SyncChangeMerger;
import io.antiphon.listsapi.SyncChangeResult;
import io.antiphon.messages.lists.CallListsApi;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messages.lists.PushChanges;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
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
class ListRequestHandler {
    private final JdbcClient jdbc;
    private final HouseholdRepository households;
    private final ListProperties properties;
    private final PlatformClock clock;

    ListRequestHandler(
            JdbcClient jdbc, HouseholdRepository households, ListProperties properties, PlatformClock clock) {
        this.jdbc = jdbc;
        this.households = households;
        this.properties = properties;
        this.clock = clock;
    }

    @Handles
    ObjectNode callApi(CallListsApi request, UnitOfWork work) {
        ListApiCall call = request.call();
        return HouseholdRepository.translateErrors(() -> call.readsOnly()
                ? new ListsApi(households.openForReading(request.household())).handle(call)
                : work.inTransaction(() -> households.change(
                        request.household(),
                        request.admittedAt(),
                        null,
                        (household, shelf) -> new ListsApi(household).handle(call))));
    }

    @Handles
    PushChanges.Results pushChanges(PushChanges request, UnitOfWork work) {
        String clientId = HouseholdRepository.translateErrors(() -> SyncChange.parseClientId(request.batch()));
        List<SyncChange> changes = HouseholdRepository.translateErrors(() -> SyncChange.parseAll(request.batch()));
        return work.inTransaction(() ->
                households.change(request.household(), request.admittedAt(), clientId, (household, shelf) -> {
                    var merge = new SyncChangeMerger(household, clientId);
                    var results = new ArrayList<ObjectNode>();
                    for (SyncChange change : changes) {
                        SyncChangeResult syncChangeResult = earlier(shelf, clientId, change)
                                .map(first -> merge.recordResult(change, first))
                                .orElseGet(() -> remembered(shelf, clientId, change, merge.apply(change)));
                        ObjectNode result = JsonNodeFactory.instance
                                .objectNode()
                                .put("changeId", change.changeId())
                                .setAll(JsonMapper.shared().<ObjectNode>valueToTree(syncChangeResult));
                        results.add(result.set(
                                "current",
                                shelf.find(change.id())
                                        .map(ListEntry::toFeedJson)
                                        .orElse(null)));
                    }
                    return new PushChanges.Results(results);
                }));
    }

    private Optional<SyncChangeResult> earlier(ListEntryRepository shelf, String clientId, SyncChange change) {
        return jdbc.sql("select outcome from pushed_changes where household_pk = ? and client_id = ? and change_id = ?")
                .params(shelf.pk(), clientId, change.changeId())
                .query((row, n) -> JsonMapper.shared().readValue(row.getString(1), SyncChangeResult.class))
                .optional();
    }

    private SyncChangeResult remembered(
            ListEntryRepository shelf, String clientId, SyncChange change, SyncChangeResult syncChangeResult) {
        jdbc.sql("insert into pushed_changes values (?, ?, ?, ?::json, ?)")
                .params(
                        shelf.pk(),
                        clientId,
                        change.changeId(),
                        JsonMapper.shared().writeValueAsString(syncChangeResult),
                        Timestamp.from(clock.now().plus(properties.retention())))
                .update();
        return syncChangeResult;
    }
}
