package io.antiphon.system.support;

import static io.antiphon.testing.http.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** A published remote skill whose responses a test controls. By default it counts the turns of its conversation. */
public final class StubSkill implements AutoCloseable {

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final LoopbackHttpServer server = new LoopbackHttpServer(this::serve);
    private final TestHttpClient owner;
    private final String id = TestIds.unique("skill");
    private final Response published;
    private volatile Function<Call, Answer> answers = StubSkill::count;

    /** One request to the skill. */
    public record Call(String body, String signature) {

        public JsonNode envelope() {
            return Json.json(body);
        }

        public String at(String pointer) {
            return envelope().at(pointer).asString("");
        }

        public String type() {
            return at("/request/type");
        }

        /** Returns a client for the platform's APIs, with this turn's token. */
        public TestHttpClient platform() {
            return TestHttpClient.at(at("/context/Antiphon/apiEndpoint"))
                    .withToken(at("/context/Antiphon/apiAccessToken"));
        }
    }

    public record Answer(int status, String body) {

        /** Creates a response with the given fields as its {@code response} object. */
        public static Answer of(String fields) {
            return new Answer(
                    200,
                    object("{'version': '1.0', 'response': {" + fields + "}}").toString());
        }

        public static Answer saying(Object text) {
            return of("'outputSpeech': {'type': 'PlainText', 'text': " + Json.MAPPER.writeValueAsString(text.toString())
                    + "}, 'shouldEndSession': false");
        }

        public Answer withAttributes(String fields) {
            return new Answer(
                    status,
                    object(body)
                            .set("sessionAttributes", object("{" + fields + "}"))
                            .toString());
        }
    }

    public StubSkill(TestHttpClient owner) {
        this(owner, "counter");
    }

    public StubSkill(TestHttpClient owner, String fixture) {
        this.owner = owner;
        this.published = owner.send(
                        "PUT", path() + "?endpoint=" + endpoint(), Zips.of(RepositoryFiles.fixture(fixture)))
                .is(200);
    }

    public static Answer count(Call call) {
        int turns = call.envelope().at("/session/attributes/turns").asInt(0) + 1;
        return Answer.saying("Turn " + turns).withAttributes("'turns': " + turns);
    }

    /** Adds one to a number in the user's data. */
    public static Answer countInUserData(Call call) {
        int count =
                call.platform().get("/v1/userdata").is(200).body().path("count").asInt(0) + 1;
        call.platform().put("/v1/userdata", "{'count': " + count + "}").is(204);
        return Answer.saying(count);
    }

    public void answers(Function<Call, Answer> answers) {
        this.answers = answers;
    }

    public String id() {
        return id;
    }

    public String path() {
        return "/v1/skills/" + id;
    }

    public String endpoint() {
        return server.url();
    }

    public Response published() {
        return published;
    }

    public User user(String userId) {
        return new User(owner, id, userId);
    }

    public User newUser() {
        return user(TestIds.unique("user"));
    }

    public List<Call> calls() {
        return calls;
    }

    public Call lastCall() {
        return calls.getLast();
    }

    @Override
    public void close() {
        server.close();
    }

    private void serve(HttpExchange exchange) throws IOException {
        var call = new Call(
                new String(exchange.getRequestBody().readAllBytes(), UTF_8),
                exchange.getRequestHeaders().getFirst("Antiphon-Signature"));
        calls.add(call);
        Answer answer;
        try {
            answer = answers.apply(call);
        } catch (RuntimeException | AssertionError e) {
            answer = new Answer(500, e.toString());
        }
        LoopbackHttpServer.answer(exchange, answer.status(), answer.body());
    }
}
