package io.antiphon.system.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import tools.jackson.databind.JsonNode;

/** A remote skill that offers the countdown example's task and printing, and answers each type of request as the test says. */
final class ConnectionSkill implements AutoCloseable {
    final String id = TestIds.unique("party");
    final TestHttpClient owner;
    final List<JsonNode> calls = new CopyOnWriteArrayList<>();

    private final Map<String, Function<JsonNode, String>> responses = new ConcurrentHashMap<>();
    private final LoopbackHttpServer server = new LoopbackHttpServer(exchange -> {
        JsonNode envelope = Json.MAPPER.readTree(exchange.getRequestBody());
        calls.add(envelope);
        String type = envelope.at("/request/task").isObject()
                ? "task"
                : envelope.at("/request/type").asString();
        String response = responses.getOrDefault(type, any -> "").apply(envelope);
        LoopbackHttpServer.answer(
                exchange,
                response == null ? 500 : 200,
                Json.json("{'sessionAttributes': {'secret': '" + id + "'}, 'response': {"
                                + requireNonNullElse(response, "") + "}}")
                        .toString());
    });

    ConnectionSkill(TestHttpClient owner) {
        this(owner, UnaryOperator.identity(), Map.of());
    }

    ConnectionSkill(TestHttpClient owner, UnaryOperator<String> definition, Map<String, String> moreFiles) {
        this.owner = owner;
        var files = new HashMap<String, byte[]>();
        try {
            files.put(
                    "tasks/CountDown.1.yaml",
                    definition
                            .apply(Files.readString(RepositoryFiles.file("examples/countdown/tasks/CountDown.1.yaml")))
                            .getBytes(UTF_8));
            files.put(
                    "models/en-US.json",
                    Files.readAllBytes(RepositoryFiles.file("examples/countdown/models/en-US.json")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        files.put(
                "skill.json",
                Json.json(
                                "{'manifest': {'apis': {'custom': {'tasks': [{'name': 'AMAZON.PrintWebPage', 'version': '1'}]}}}}")
                        .toString()
                        .getBytes(UTF_8));
        moreFiles.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
        owner.send("PUT", "/v1/skills/" + id + "?endpoint=" + server.url(), Zips.of(files))
                .is(200);
        on(
                "SessionResumedRequest",
                envelope -> says("Back with "
                                + envelope.at("/request/cause/status/code").stringValue() + ".")
                        + ", 'shouldEndSession': false");
    }

    static String says(String text) {
        return "'outputSpeech': {'type': 'PlainText', 'text': '" + text + "'}";
    }

    static String completes(String code, String result) {
        return "'directives': [{'type': 'Tasks.CompleteTask', 'status': {'code': %s, 'message': 'So'}, 'result': %s}]"
                .formatted(code, result);
    }

    static String starts(String uri, String more) {
        return "'directives': [{'type': 'Connections.StartConnection', 'uri': 'connection://%s', 'token': 'T', 'input': {'from': 3}%s}]"
                .formatted(uri, more.isEmpty() ? "" : ", " + more);
    }

    String task() {
        return id + ".CountDown/1?provider=" + id;
    }

    /** Sets the response to one type of request, or to "task" for a task's launch. A null response is a crash. */
    ConnectionSkill on(String type, Function<JsonNode, String> response) {
        responses.put(type, response);
        return this;
    }

    ConnectionSkill on(String type, String response) {
        return on(type, any -> response);
    }

    User newUser() {
        return new User(owner, id, TestIds.unique("user"));
    }

    List<JsonNode> requests(String type) {
        return calls.stream()
                .map(call -> call.get("request"))
                .filter(request -> request.get("type").asString().equals(type))
                .toList();
    }

    /** Waits until the user's newest connection has been through these states. */
    static JsonNode awaitHistory(User user, String... states) {
        return await().until(
                        () -> user.api()
                                .get(user.path() + "/connections")
                                .body()
                                .at("/connections/0"),
                        connection -> connection
                                .path("history")
                                .findValuesAsString("state")
                                .equals(List.of(states)));
    }

    @Override
    public void close() {
        owner.delete("/v1/skills/" + id);
        server.close();
    }
}
