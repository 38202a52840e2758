package io.antiphon.dialog.skill;

import static io.antiphon.dialog.support.DialogHarness.assertRejected;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.dialog.support.RemoteSkillStub;
import io.antiphon.dialog.support.StubResponse;
import io.antiphon.dialog.support.TestSkill;
import io.antiphon.dialog.support.TestUser;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.ThreadGate;
import io.antiphon.testing.http.LoopbackHttpServer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PublishSkillTest {

    private static final SkillFiles NEW_MODEL = TestSkill.withModel(
            "{'languageModel': {'invocationName': 'new one', 'intents': [{'name': 'NewIntent', 'samples': ['count']}]}}");

    @Test
    void turnsGoOnWhileTheSkillIsReplaced() throws InterruptedException {
        RemoteSkillStub stub = RemoteSkillStub.unshared("counter");
        TestSkill skill = stub.published();
        var gate = new ThreadGate();
        stub.responds(request -> {
            gate.pass();
            return StubResponse.saying("Old");
        });
        var running = BackgroundThreads.start(stub.newUser()::launch);
        gate.awaitArrivals(1);

        try (var next = new LoopbackHttpServer(exchange -> LoopbackHttpServer.answer(
                exchange, 200, StubResponse.saying("New").body()))) {
            skill.publish(NEW_MODEL, next.url());
            var replacing = BackgroundThreads.start(() -> IntStream.range(0, 12)
                    .mapToObj(i -> skill.publish(NEW_MODEL).skill().version())
                    .toList());
            while (!replacing.isDone()) {
                stub.newUser().launch().says("New");
            }
            gate.open();

            assertThat(replacing.join()).endsWith(14);
            running.join().says("Old");
        }
    }

    @Test
    void openQuestionAboutAnIntentThatTheNewVersionLacksIsForgotten() {
        RemoteSkillStub stub = RemoteSkillStub.unshared("pizza");
        TestUser user = stub.newUser();
        user.say("order a pizza").says("Which pizza?");

        stub.published().publish(TestSkill.fixture("counter"));

        user.say("margherita").says("Sorry, I did not understand that. Please say it another way.");
    }

    @Test
    void modelWithTooManyIntentsIsRejected() {
        String intents = IntStream.rangeClosed(0, 1000)
                .mapToObj(i -> "{'name': 'I%d', 'samples': ['number %d']}".formatted(i, i))
                .collect(Collectors.joining(","));
        SkillFiles files =
                TestSkill.withModel("{'interactionModel': {'languageModel': {'intents': [" + intents + "]}}}");

        assertRejected(
                413, "antiphon.dialogs.max-intents", () -> TestSkill.create().publish(files));
    }

    @Test
    void scriptWithAnErrorIsRejectedAndTheLastVersionStays() {
        TestSkill skill = TestSkill.create().publishScript("on: {CountIntent: One?}");

        assertRejected(
                422,
                "skill.yaml:1: error: There is no view \"missing\"",
                () -> skill.publishScript("on: {CountIntent: {say: missing}}"));

        skill.newUser().say("count").says("One?");
    }
}
