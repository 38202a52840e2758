package io.antiphon.system;

import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.User;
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

class JavaSkillTest {

    private static final String ID = Platform.unique("moody");

    private final User user = new User(OPERATOR, ID, Platform.unique("user"));

    @BeforeAll
    static void install(@TempDir Path build) throws IOException {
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
        Files.write(Platform.javaFolder().resolve(ID + ".jar"), Zips.of(build));
        OPERATOR.send("PUT", "/v1/skills/" + ID, Zips.of(RepositoryFiles.fixture("counter")))
                .is(200);
    }

    @Test
    void contextGivesDataSettingsAndProgress() {
        assertThat(user.say("count").says("1 true UTC false").body().get("progress"))
                .isEqualTo(json("['Counting']"));
        user.set("'timeZone': 'Asia/Tokyo', 'permissions': ['alexa::profile:name:read']");

        user.say("count").says("2 false Asia/Tokyo true");

        assertThat(user.export().at("/conversation/attributes/count")).isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource({"Throw, IllegalStateException: Not today", "Recurse, StackOverflowError", "Nothing, returned null"})
    void failureChangesNothing(String intent, String cause) {
        user.say("count");

        assertThat(user.turn("'intent': {'name': '" + intent + "'}").at("/error/message"))
                .contains(cause);

        user.say("count").says("2 false UTC false");
    }
}
