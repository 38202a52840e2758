package io.antiphon.dialog.skillcall;

import static io.antiphon.dialog.support.DialogHarness.assertRejected;
import static io.antiphon.testing.TestIds.unique;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.antiphon.dialog.support.RemoteSkillStub;
import io.antiphon.dialog.support.StubRequest;
import io.antiphon.dialog.support.StubResponse;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.ThreadGate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

/**
 * This class runs beside the other tests, because it spends eight seconds waiting for the default timeout of a skill.
 */
@Execution(CONCURRENT)
class HangingSkillTest {

    private final RemoteSkillStub skill = RemoteSkillStub.shared("counter");
    private final RemoteSkillStub otherSkill = RemoteSkillStub.shared("pizza");
    private final ThreadGate gate = new ThreadGate();

    @AfterEach
    void releaseSkill() {
        gate.open();
    }

    @Test
    void skillThatHangsTimesOutWithoutDelayingOthersAndItsLateWriteIsRejected() throws InterruptedException {
        // The first turn in a JVM is slow, and must not use up the time for which the skill hangs.
        otherSkill.newUser().launch().says("Turn 1");
        skill.responds(request -> {
            gate.pass();
            return StubResponse.of("");
        });
        String prefix = unique("user");
        var hung = BackgroundThreads.start(
                () -> BackgroundThreads.all(50, i -> skill.user(prefix + i).launch()));
        gate.awaitArrivals(50);
        StubRequest waiting = skill.requests().getFirst();

        assertThat(BackgroundThreads.all(
                        10, i -> otherSkill.user(prefix + i).launch().text()))
                .containsOnly("Turn 1");
        assertThat(hung).isNotDone();

        assertThat(hung.join())
                .allSatisfy(reply -> assertThat(
                                reply.says(SkillFailureTest.APOLOGY).error().message())
                        .isEqualTo("The skill did not answer within 8000 ms."));
        assertRejected(409, "turn is not running", () -> waiting.saveUserData("{'late': true}"));
    }
}
