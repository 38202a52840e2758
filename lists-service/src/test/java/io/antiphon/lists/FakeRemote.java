package io.antiphon.lists;

import static io.antiphon.lists.ListsClient.SERVICE;
import static io.antiphon.testing.service.ServiceHarness.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import io.antiphon.listsapi.HouseholdListEditor;
import io.antiphon.listsapi.InMemoryListStore;
import io.antiphon.listsapi.ListApiException;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.listsapi.ListLimits;
import io.antiphon.listsapi.ListsApi;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.lists.DescribeMirror;
import io.antiphon.messages.lists.EraseHousehold;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messages.lists.ListApiCall.Operation;
import io.antiphon.messages.lists.ListEvent;
import io.antiphon.messages.lists.ReportRemoteListChange;
import io.antiphon.messages.lists.SaveMirror;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A server that implements the List API for one household, and that household's mirror. The test decides when its
 * events are delivered.
 */
final class FakeRemote implements AutoCloseable {
    enum Fault {
        NONE,
        RATE_EXCEEDED,
        ANSWER_LOST
    }

    final List<ListEvent> events = Collections.synchronizedList(new ArrayList<>());
    final List<String> writes = Collections.synchronizedList(new ArrayList<>());
    volatile Function<String, Fault> faults = call -> Fault.NONE;

    private final InMemoryListStore store = new InMemoryListStore();
    private final LoopbackHttpServer server = new LoopbackHttpServer(this::serve);
    private final ListsClient household;
    private String eventsSecret;
    private String lastRead = "";

    FakeRemote(ListsClient household) {
        this.household = household;
    }

    FakeRemote mirror() {
        Encryptor encryptor = SERVICE.bean(Encryptor.class);
        EncryptedText credentials =
                encryptor.encrypt(Json.MAPPER.writeValueAsString(new SaveMirror.Credentials("t", null, Map.of())));
        eventsSecret = encryptor.decrypt(SERVICE.send(new SaveMirror(household.ref, server.url(), credentials))
                .eventsSecret());
        return this;
    }

    synchronized JsonNode call(Operation operation, String listId, String itemId, String body) {
        return answer(operation.toCall(listId, itemId).withBody(Json.object("{" + body + "}")));
    }

    String add(String listId, String value) {
        return call(Operation.CREATE_ITEM, listId, "", "'value': '" + value + "'")
                .get("id")
                .asString();
    }

    synchronized List<ListEntry> lists() {
        return store.lists();
    }

    synchronized List<ListEntry> items() {
        return lists().stream()
                .flatMap(list ->
                        Stream.of(false, true).flatMap(done -> store.items(list.id(), done, null, 1_000).stream()))
                .toList();
    }

    /**
     * Returns whether the mirror may be about to delete the item. The API cannot make a deletion depend on a version.
     */
    synchronized boolean wasJustRead(ListEntry item) {
        return lastRead.equals(item.id());
    }

    /** Describes the lists and items as {@link SyncingApp#contents} does. */
    synchronized List<String> contents() {
        return Stream.concat(lists().stream(), items().stream())
                .map(ListEntry::content)
                .map(content ->
                        (content.isList()
                                        ? ""
                                        : store.find(content.listId())
                                                        .orElseThrow()
                                                        .content()
                                                        .text() + ": ") + content.text() + " " + content.stateName())
                .sorted()
                .toList();
    }

    void deliver(ListEvent event) {
        SERVICE.send(new ReportRemoteListChange(Secrets.hash(eventsSecret), event.listId(), event.itemIds()));
    }

    /** Moves the clock past each backoff until the mirror has nothing to do. */
    DescribeMirror.Mirror awaitIdle() {
        return await().until(
                        () -> {
                            DescribeMirror.Mirror status = SERVICE.send(new DescribeMirror(household.ref));
                            SERVICE.advanceClockTo(requireNonNullElse(status.nextTryAt(), Instant.EPOCH));
                            return status;
                        },
                        DescribeMirror.Mirror::idle);
    }

    DescribeMirror.Mirror reconcile() {
        SERVICE.advanceClock(Duration.ofMinutes(15));
        return awaitIdle();
    }

    @Override
    public void close() {
        SERVICE.send(new EraseHousehold(household.ref));
        server.close();
    }

    private JsonNode answer(ListApiCall call) {
        var lists = new HouseholdListEditor(store, ListLimits.DEFAULTS, SERVICE.now());
        JsonNode answer = new ListsApi(lists).handle(call);
        events.addAll(lists.events());
        return answer;
    }

    private synchronized void serve(HttpExchange exchange) throws IOException {
        String method = exchange.getRequestMethod();
        String[] path = exchange.getRequestURI().getPath().substring(1).split("/", -1);
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        String query = exchange.getRequestURI().getQuery();
        ListApiCall call = Stream.of(Operation.values())
                .map(operation -> new ListApiCall(
                        operation,
                        path.length > 2 ? path[2] : "",
                        path[path.length - 1],
                        query == null ? null : query.substring("nextToken=".length()),
                        body.isEmpty() ? null : Json.object(body)))
                .filter(each -> each.method().equals(method)
                        && exchange.getRequestURI().toString().equals("/" + each.path()))
                .findFirst()
                .orElseThrow();
        Fault fault = faults.apply(method + " " + call.path());
        lastRead = call.operation() == Operation.READ_ITEM ? call.part() : "";
        if (fault == Fault.RATE_EXCEEDED) {
            LoopbackHttpServer.answer(exchange, 400, "{\"message\": \"Rate exceeded\"}");
            return;
        }
        try {
            JsonNode answer = answer(call);
            if (!call.readsOnly()) {
                writes.add(method + " " + body);
            }
            LoopbackHttpServer.answer(
                    exchange,
                    fault == Fault.ANSWER_LOST ? 502 : 200,
                    fault == Fault.ANSWER_LOST ? "" : answer.toString());
        } catch (ListApiException error) {
            LoopbackHttpServer.answer(exchange, error.status(), "{\"type\": \"" + error.type() + "\"}");
        }
    }
}
