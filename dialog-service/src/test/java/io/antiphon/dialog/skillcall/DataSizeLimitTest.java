package io.antiphon.dialog.skillcall;

import static io.antiphon.dialog.support.DialogHarness.assertRejected;
import static io.antiphon.testing.http.Json.json;
import static io.antiphon.testing.http.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.SkillError;
import io.antiphon.dialog.support.RemoteSkillStub;
import io.antiphon.dialog.support.TestSkill;
import io.antiphon.dialog.support.TestUser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limit {@code antiphon.users.max-data}, which is 512 KB by default. */
class DataSizeLimitTest {

    private static final String LARGE = "x".repeat(600_000);

    @ParameterizedTest
    @CsvSource({"user, user data", "conversation, conversation data", "skill, skill data"})
    void skillThatStoresTooMuchFailsAndNothingIsStored(String scope, String name) {
        TestUser user = TestSkill.create()
                .publishScript("on: {store: {set: {%s.text: '{{event.text}}'}, say: 'Stored?'}}".formatted(scope))
                .newUser();

        SkillError error = user.send(new Input.Event("store", object("{'text': '" + LARGE + "'}")))
                .error();

        assertThat(error.message()).startsWith("The " + name).contains("antiphon.users.max-data");
        assertThat(user.export().data()).isEmpty();
        assertThat(user.export().conversation()).isNull();
    }

    @Test
    void writeThatIsTooLargeIsRejectedAtOnceAndTheTurnGoesOn() {
        RemoteSkillStub skill = RemoteSkillStub.shared("counter");
        skill.responds(request -> {
            assertRejected(413, "antiphon.users.max-data", () -> request.saveUserData("{'text': '" + LARGE + "'}"));
            return RemoteSkillStub.countInUserData(request);
        });
        TestUser user = skill.newUser();

        user.launch().says("1");

        assertThat(user.export().data()).isEqualTo(json("{'count': 1}"));
    }
}
