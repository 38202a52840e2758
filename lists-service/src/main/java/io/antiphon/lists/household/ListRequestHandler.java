package io.antiphon.lists.household;

import io.antiphon.listsapi.HouseholdListEditor;
import io.antiphon.listsapi.ListApiException;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.listsapi.ListsApi;
import io.antiphon.listsapi.SyncChange;
import io.antiphon.listsapi.SyncChangeMerger;
import io.antiphon.listsapi.SyncChangeResult;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.lists.CallListsApi;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messages.lists.PushListChanges;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Answers calls of the List API, and applies the batches of changes that sync clients push. */
@Component
class ListRequestHandler {

    private final HouseholdRepository households;
    private final SyncChangeResultRepository pushedChanges;

    ListRequestHandler(HouseholdRepository households, SyncChangeResultRepository pushedChanges) {
        this.households = households;
        this.pushedChanges = pushedChanges;
    }

    @Handles
    ObjectNode callApi(CallListsApi request, UnitOfWork work) {
        ListApiCall call = request.call();
        if (call.readsOnly()) {
            return translateErrors(() -> new ListsApi(households.openForReading(request.household())).handle(call));
        }
        return translateErrors(() -> work.inTransaction(() -> households.change(
                request.household(),
                request.admittedAt(),
                null,
                (lists, entries) -> new ListsApi(lists).handle(call))));
    }

    @Handles
    PushListChanges.Results pushChanges(PushListChanges request, UnitOfWork work) {
        String clientId = translateErrors(() -> SyncChange.parseClientId(request.batch()));
        List<SyncChange> changes = translateErrors(() -> SyncChange.parseAll(request.batch()));
        return work.inTransaction(() -> households.change(
                request.household(),
                request.admittedAt(),
                clientId,
                (lists, entries) -> applyAll(changes, clientId, lists, entries)));
    }

    private PushListChanges.Results applyAll(
            List<SyncChange> changes, String clientId, HouseholdListEditor lists, ListEntryRepository entries) {
        var merger = new SyncChangeMerger(lists, clientId);
        var results = new ArrayList<ObjectNode>();
        for (SyncChange change : changes) {
            // A change that the client has pushed before gets its first result, and has no second effect.
            SyncChangeResult result = pushedChanges
                    .find(entries.householdPk(), clientId, change.changeId())
                    .orElse(null);
            if (result == null) {
                result = merger.apply(change);
                pushedChanges.save(entries.householdPk(), clientId, change.changeId(), result);
            } else {
                merger.recordResult(change, result);
            }
            results.add(JsonNodeFactory.instance
                    .objectNode()
                    .put("changeId", change.changeId())
                    .setAll(JsonMapper.shared().<ObjectNode>valueToTree(result))
                    .set(
                            "current",
                            entries.find(change.id()).map(ListEntry::toFeedJson).orElse(null)));
        }
        return new PushListChanges.Results(results);
    }

    private static <A> A translateErrors(Supplier<A> action) {
        try {
            return action.get();
        } catch (ListApiException error) {
            throw new ServiceException(error.status(), error.type(), error.getMessage());
        }
    }
}
