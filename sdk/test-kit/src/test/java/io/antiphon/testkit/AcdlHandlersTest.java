package io.antiphon.testkit;

import static io.antiphon.testkit.TestProjects.play;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.conversation.Decision;
import io.antiphon.sdk.Conversations;
import io.antiphon.sdk.FromArgument;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.On;
import io.antiphon.sdk.Step;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java and YAML handlers beside dialogs in ACDL. */
class AcdlHandlersTest {

    private static final String ACDL = """
            namespace tea
            import com.amazon.ask.types.builtins.AMAZON.*
            import prompts.*
            import slotTypes.Tea
            type Pot { optional Tea tea, optional NUMBER cups }
            brewing = utterances<Pot>(["brew a pot", "brew {cups} cups of {tea}"])
            action Pot brew(Tea tea, optional NUMBER cups)
            action leave()
            dialog Brew {
              sample {
                pot = expect(Invoke, brewing)
                ensure({arguments = [brew.arguments.tea], response = which})
                response(ready, Notify {actionName = brew}, payload = brew(pot.tea, pot.cups))
              }
              sample { expect(Invoke, utterances(["I am finished here"])) leave() }
            }
            """;

    @TempDir
    private Path folder;

    record Pot(String tea, int cups) {}

    @Handlers
    static class Kettle {

        @On(On.LAUNCH)
        Step launch() {
            return Step.say().and(Conversations.start("brewing", Map.of("cups", "2")));
        }

        @On(On.API + "tea.brew")
        Pot brew(@FromArgument String tea, @FromArgument Optional<Integer> cups) {
            if (cups.orElse(1) > 9) {
                throw new IllegalStateException("The pot is too small.");
            }
            return new Pot(tea, cups.orElse(1));
        }

        @On(On.API + "leave")
        void leave() {}
    }

    @Handlers
    static class Misspelt {

        @On(On.API + "brew")
        void brew(@FromArgument String tee) {}
    }

    @Test
    void javaMethodIsAnApiAndItsExceptionAFailure() {
        TestUser user = project("{}").with(Kettle.class).start().newUser();

        assertThat(user.launch().text()).isEqualTo("Which tea?");
        play(user, "sencha > 2 cups of sencha.\nI am finished here > ~");
        Said failed = user.say("brew ten cups of sencha");

        assertThat(failed.text()).isEqualTo("Sorry, something went wrong.");
        assertThat(failed.trace())
                .extracting(Decision::reason)
                .anyMatch(reason -> reason.contains("The pot is too small."));
    }

    @Test
    void userIsHandedToTheDialogsAndBack() {
        play(project("""
                on:
                  Menu: We have sencha.
                  Order: {say: Very well., handOver: {event: brewing, slots: {tea: "{{slots.tea}}"}}}
                  unhandled: {handOver: true}
                  api:brew: {result: {tea: "{{arguments.tea}}", cups: "{{arguments.cups ?? 1}}"}}
                  api:leave: {handOver: {intent: Menu}}
                """).start().newUser(), """
                menu                     > We have sencha. ~
                order                    > Very well. Which tea?
                sencha                   > 1 cups of sencha.
                menu                     > Sorry, I did not get that.
                I am finished here       > We have sencha. ~
                I am finished here       > We have sencha. ~""");
    }

    @Test
    void apiCanAskForAPermissionBeforeItAnswers() {
        TestUser user = project("""
                on:
                  launch: {handOver: {event: brewing, slots: {tea: sencha}}}
                  api:brew:
                    timer: {duration: PT3M, label: tea}
                    result: {tea: "{{arguments.tea}}", cups: 4}
                """).start().newUser();

        assertThat(user.launch().text()).contains("timers");
        play(user, "yes > 4 cups of sencha.");
    }

    @Test
    void handlerForWhatTheDialogsLackIsRefused() {
        assertThatThrownBy(project("on: {'api:brw': {result: '{{arguments.cup}}'}}")::start)
                .hasMessageContainingAll("Did you mean \"api:brew\"?", "Did you mean \"cups\"?");
        assertThatThrownBy(project("{}").with(Misspelt.class)::start)
                .hasMessageContaining("no argument 'tee'. They have: cups, tea");
    }

    private TestSkill.Builder project(String script) {
        Function<String, String> prompt =
                words -> "{\"mainTemplate\": {\"item\": {\"type\": \"Speech\", \"content\": \"" + words + "\"}}}";
        return TestProjects.in(
                folder,
                "skill.yaml",
                script,
                "conversations/tea.acdl",
                ACDL,
                "response/prompts/which/document.json",
                prompt.apply("Which tea?"),
                "response/prompts/ready/document.json",
                prompt.apply("${payload.cups} cups of ${payload.tea}."));
    }
}
