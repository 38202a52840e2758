package io.antiphon.testkit;

import static io.antiphon.testkit.TestProjects.event;
import static io.antiphon.testkit.TestProjects.play;
import static io.antiphon.testkit.TestProjects.userOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DefaultsTest {

    private static final String SCRIPT = """
            on:
              Order: {say: {message: Sure. With milk?, reprompt: Milk?, quickReplies: [Yes, No]}}
              Menu: We have tea.
              Pay: {say: Thanks., waitIn: paid}
            states: {paid: }
            replies: {paid: {prompt: A receipt?}}
            """;

    @TempDir
    private Path folder;

    @Test
    void skillWithNoHandlersWelcomesHelpsAndLeaves() {
        TestUser user = play(userOf(folder, ""), """
                open tea room > Welcome! What would you like to do?
                help          > Tell me what you would like to do, or say stop. What would you like to do?
                """);

        assertThat(user.say("cancel").ended()).isTrue();
    }

    @Test
    void replyThatAsksNothingGetsTheClosestPrompt() {
        play(userOf(folder, SCRIPT), "menu > We have tea. ~\npay > Thanks. A receipt?\nmenu > We have tea. A receipt?");
    }

    @Test
    void misunderstandingEscalatesAndComesBackToTheQuestion() {
        TestUser user = play(userOf(folder, SCRIPT), """
                order          > Sure. With milk?
                say that again > Sure. With milk?
                xyzzy          > Sorry, I did not get that. Milk?
                order          > Sure. With milk?
                xyzzy          > Sorry, I did not get that. Milk?
                """);

        assertThat(user.say("xyzzy").quickReplies()).containsExactly("Yes", "No");
        assertThat(user.say("xyzzy").ended()).isTrue();
    }

    @Test
    void silenceIsAskedAboutOnceAndThenEndsTheConversation() {
        TestUser user = userOf(folder, SCRIPT);
        user.say("order");

        assertThat(user.send(event("noInput", "{}")).text()).isEqualTo("I did not hear anything. Milk?");
        assertThat(user.send(event("noInput", "{}")).ended()).isTrue();
    }

    @Test
    void viewOrHandlerOfTheSkillsTakesADefaultsPlace() {
        play(
                userOf(folder, "{replies: {welcome: 'Tea?', notUnderstood: Eh.}, on: {AMAZON.StopIntent: 'Really?'}}"),
                "open tea room > Tea?\nxyzzy > Eh. Tea?\nstop > Really?");
    }
}
