package io.antiphon.dialog.support;

import static io.antiphon.testing.TestIds.unique;
import static io.antiphon.testing.http.Json.json;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.testing.http.LoopbackHttpServer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/**
 * Plays a remote skill for the users of one test. By default it counts the turns of the conversation.
 *
 * <p>Publishing trains a model, so each fixture is published only once. All stubs share one endpoint, which passes each
 * request to the stub that created the request's user.
 */
public final class RemoteSkillStub {

    private static final Map<UserRef, RemoteSkillStub> STUBS_BY_USER = new ConcurrentHashMap<>();
    private static final Map<String, TestSkill> SKILLS_BY_FIXTURE = new ConcurrentHashMap<>();
    private static final LoopbackHttpServer ENDPOINT = new LoopbackHttpServer(RemoteSkillStub::serve);

    private final TestSkill skill;
    private final List<StubRequest> requests = new CopyOnWriteArrayList<>();
    private volatile Function<StubRequest, StubResponse> responses = RemoteSkillStub::countTurns;

    private RemoteSkillStub(TestSkill skill) {
        this.skill = skill;
    }

    /** Returns a stub for a skill that other tests use too. Do not publish a new version of that skill. */
    public static RemoteSkillStub shared(String fixture) {
        return new RemoteSkillStub(SKILLS_BY_FIXTURE.computeIfAbsent(fixture, RemoteSkillStub::publish));
    }

    /** Returns a stub for a newly published skill, which the test may change. */
    public static RemoteSkillStub unshared(String fixture) {
        return new RemoteSkillStub(publish(fixture));
    }

    public static StubResponse countTurns(StubRequest request) {
        int turns = request.envelope().at("/session/attributes/turns").asInt(0) + 1;
        return StubResponse.saying("Turn " + turns).withAttributes("'turns': " + turns);
    }

    /** Adds one to {@code count} in the user's data, and says the new number. */
    public static StubResponse countInUserData(StubRequest request) {
        int count = request.readUserData().path("count").asInt(0) + 1;
        request.saveUserData("{'count': " + count + "}");
        return StubResponse.saying(count);
    }

    public void responds(Function<StubRequest, StubResponse> function) {
        responses = function;
    }

    public TestSkill published() {
        return skill;
    }

    public TestUser newUser() {
        return user(unique("user"));
    }

    public TestUser user(String userId) {
        STUBS_BY_USER.put(skill.ref().user(userId), this);
        return skill.user(userId);
    }

    public List<StubRequest> requests() {
        return requests;
    }

    public StubRequest lastRequest() {
        return requests.getLast();
    }

    private static TestSkill publish(String fixture) {
        TestSkill skill = TestSkill.create();
        skill.publish(TestSkill.fixture(fixture), ENDPOINT.url());
        return skill;
    }

    private static void serve(HttpExchange exchange) throws IOException {
        var request = new StubRequest(json(new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
        var skill = new SkillRef(TestSkill.PARTNER, request.at("/context/System/application/applicationId"));
        RemoteSkillStub stub = STUBS_BY_USER.get(skill.user(request.at("/context/System/user/userId")));
        stub.requests.add(request);
        StubResponse response;
        try {
            response = stub.responses.apply(request);
        } catch (RuntimeException | AssertionError e) {
            response = new StubResponse(500, e.toString());
        }
        LoopbackHttpServer.answer(exchange, response.status(), response.body());
    }
}
