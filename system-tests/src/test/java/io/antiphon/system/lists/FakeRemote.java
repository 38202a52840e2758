package io.antiphon.system.lists;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import io.antiphon.listsapi.HouseholdLists;
import io.antiphon.listsapi.InMemoryListStore;
import io.antiphon.listsapi.ListApiException;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.listsapi.ListLimits;
import io.antiphon.listsapi.ListsApi;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messages.lists.ListApiCall.Operation;
import io.antiphon.messages.lists.ListEvent;
import io.antiphon.system.support.Platform;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Loopback;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A household at a remote that speaks the List API, and a member's mirror of it. The test delivers its events. */
final class FakeRemote implements AutoCloseable {
    enum Fault {
        NONE,
        RATE_EXCEEDED,
        ANSWER_LOST
    }

    final List<ListEvent> events = Collections.synchronizedList(new ArrayList<>());
    final List<String> writes = Collections.synchronizedList(new ArrayList<>());
    volatile Function<String, Fault> faults = call -> Fault.NONE;

    private final InMemoryListStore shelf = new InMemoryListStore();
    private final Loopback server = new Loopback(this::serve);
    private final Member member;
    private String eventsPath;
    private String lastRead = "";

    FakeRemote(Member member) {
        this.member = member;
    }

    FakeRemote mirror() {
        eventsPath = OPERATOR.put(member.household() + "/mirror", "{'url': '" + server.url() + "', 'accessToken': 't'}")
                .is(200)
                .at("/eventsPath");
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
        return shelf.lists();
    }

    synchronized List<ListEntry> items() {
        return lists().stream()
                .flatMap(list ->
                        Stream.of(false, true).flatMap(done -> shelf.items(list.id(), done, null, 1_000).stream()))
                .toList();
    }

    /** The mirror may be about to delete it, which the API cannot make depend on a version. */
    synchronized boolean wasJustRead(ListEntry item) {
        return lastRead.equals(item.id());
    }

    /** As {@link App#contents}. */
    synchronized List<String> contents() {
        return Stream.concat(lists().stream(), items().stream())
                .map(ListEntry::content)
                .map(content ->
                        (content.isList()
                                        ? ""
                                        : shelf.find(content.listId())
                                                        .orElseThrow()
                                                        .content()
                                                        .text() + ": ") + content.text() + " " + content.stateName())
                .sorted()
                .toList();
    }

    void deliver(ListEvent event) {
        ANYONE.post(
                        eventsPath,
                        "{'request': {'type': '%s', 'body': %s}}"
                                .formatted(event.type().requestType(), event.body()))
                .is(200);
    }

    JsonNode status() {
        return OPERATOR.get(member.household() + "/mirror").is(200).body();
    }

    /** Moves the clock past each pause until the mirror has nothing to do. */
    JsonNode settle() {
        return await().atMost(Platform.PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .until(
                        () -> {
                            JsonNode status = status();
                            Duration pause = status.hasNonNull("nextTryAt")
                                    ? Duration.between(
                                            Platform.now(),
                                            Instant.parse(
                                                    status.get("nextTryAt").asString()))
                                    : Duration.ZERO;
                            if (pause.isPositive()) {
                                Platform.advanceClock(pause.toString());
                            }
                            return status;
                        },
                        status -> status.get("idle").asBoolean());
    }

    JsonNode reconcile() {
        Platform.advanceClock("PT15M");
        return settle();
    }

    @Override
    public void close() {
        OPERATOR.delete(member.household());
        server.close();
    }

    private JsonNode answer(ListApiCall call) {
        var household = new HouseholdLists(shelf, ListLimits.DEFAULTS, Platform.now());
        JsonNode answer = new ListsApi(household).handle(call);
        events.addAll(household.events());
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
            Loopback.answer(exchange, 400, "{\"message\": \"Rate exceeded\"}");
            return;
        }
        try {
            JsonNode answer = answer(call);
            if (!call.readsOnly()) {
                writes.add(method + " " + body);
            }
            Loopback.answer(
                    exchange,
                    fault == Fault.ANSWER_LOST ? 502 : 200,
                    fault == Fault.ANSWER_LOST ? "" : answer.toString());
        } catch (ListApiException refusal) {
            Loopback.answer(exchange, refusal.status(), "{\"type\": \"" + refusal.type() + "\"}");
        }
    }
}
