package io.antiphon.system;

import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the input that only dialog-service can judge. The gateway's own tests cover what the gateway rejects. */
class BadInputTest {

    private static final StubSkill SKILL = new StubSkill(OPERATOR);
    private static final String TURNS = SKILL.path() + "/turns";

    @AfterAll
    static void stop() {
        SKILL.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void bodyAsPeopleSaveItReadsLikeACleanOne(String encoding) {
        String body = "\uFEFF{\r\n// a comment\r\n\"userId\": \"é\", \"text\": \"count dogs\",\r\n}";

        assertThat(OPERATOR.send("POST", TURNS, body.getBytes(Charset.forName(encoding)))
                        .is(200)
                        .at("/understood/slots/thing/id"))
                .isEqualTo("DOG");
    }

    @Test
    void unknownPermissionIsNamed() {
        SKILL.newUser()
                .set("'permissions': ['alexa::everything']")
                .isProblem(400, "'alexa::everything' is not a permission");
    }

    @Test
    void unknownSkillIsNamed() {
        new User(OPERATOR, "nobody", "u").launch().isProblem(404, "no skill 'nobody'");
    }

    @Test
    void unusablePackageIsRejectedAndChangesNothing() {
        TestHttpClient uploader = OPERATOR.with("Content-Type", "application/zip");

        uploader.send("PUT", SKILL.path(), Zips.of(Map.of("notes.txt", new byte[1])))
                .isProblem(422, "skill");
        uploader.send(
                        "PUT",
                        SKILL.path() + "?endpoint=http://127.0.0.2:1/",
                        Zips.of(RepositoryFiles.fixture("counter")))
                .isProblem(400, "ANTIPHON_OUTBOUND_ALLOW");

        assertThat(OPERATOR.get(SKILL.path()).at("/version")).isEqualTo("1");
    }
}
