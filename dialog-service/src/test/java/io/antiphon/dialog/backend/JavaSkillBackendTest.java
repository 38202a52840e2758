package io.antiphon.dialog.backend;

import static io.antiphon.dialog.support.DialogHarness.SERVICE;
import static io.antiphon.testing.TestIds.unique;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Speech;
import io.antiphon.dialog.support.DialogHarness;
import io.antiphon.dialog.support.TestSkill;
import io.antiphon.dialog.support.TestUser;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.RemoveSkill;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaSkillBackendTest {

    private static final TestSkill SKILL = TestSkill.create();
    private static byte[] jar;

    private final TestUser user = SKILL.newUser();

    @BeforeAll
    static void compile(@TempDir Path build) throws IOException {
        Path source = Files.writeString(build.resolve("Moody.java"), """
                import io.antiphon.conversation.*;
                import io.antiphon.sdk.*;

                public class Moody implements Skill {
                    public Reply respond(Turn turn, TurnContext context) {
                        int count = context.userData().get("count", Integer.class).orElse(0) + 1;
                        context.userData().put("count", count);
                        context.conversationData().put("count", count);
                        context.sayMeanwhile(Speech.plain("Counting"));
                        return switch (turn.input() instanceof Intent intent ? intent.name() : "Nothing") {
                            case "Throw" -> throw new IllegalStateException("Not today");
                            case "Recurse" -> recurse();
                            case "Nothing" -> null;
                            default -> Reply.ask(count + " " + context.isNewConversation() + " " + context.timeZone()
                                    + " " + context.hasPermission("alexa::profile:name:read"));
                        };
                    }

                    private Reply recurse() {
                        return recurse();
                    }
                }""");
        Files.writeString(
                Files.createDirectories(build.resolve("META-INF/services")).resolve("io.antiphon.sdk.Skill"), "Moody");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        jar = Zips.of(build);
        install(SKILL);
    }

    @Test
    void contextHasDataSettingsAndProgress() {
        assertThat(user.say("count").says("1 true UTC false").result().progress())
                .map(Speech::text)
                .containsExactly("Counting");
        user.setPreferences("'timeZone': 'Asia/Tokyo'");
        user.setPermissions("alexa::profile:name:read");

        user.say("count").says("2 false Asia/Tokyo true");

        assertThat(user.export().conversation().attributes().get("count").asInt())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"Throw, IllegalStateException: Not today", "Recurse, StackOverflowError", "Nothing, returned null"})
    void failureChangesNothing(String intent, String cause) {
        user.say("count");

        assertThat(user.send(Intent.of(intent)).error().message()).contains(cause);

        user.say("count").says("2 false UTC false");
    }

    @Test
    void partnerWhoTakesAJavaSkillsIdDoesNotGetItsCode() throws IOException {
        TestSkill removed = TestSkill.create();
        install(removed);
        SERVICE.send(new RemoveSkill(removed.ref()));
        var taken = new TestSkill(new SkillRef(unique("partner"), removed.ref().skillId()));

        assertThat(taken.publish(TestSkill.fixture("counter")).warnings().toString())
                .contains("no code");
        assertThat(taken.newUser().launch().error().message()).contains("no code");
    }

    private static void install(TestSkill skill) throws IOException {
        Path folder = Files.createDirectories(DialogHarness.JAVA_FOLDER.resolve(TestSkill.PARTNER));
        Files.write(folder.resolve(skill.ref().skillId() + ".jar"), jar);
        skill.publish(TestSkill.fixture("counter"));
    }
}
