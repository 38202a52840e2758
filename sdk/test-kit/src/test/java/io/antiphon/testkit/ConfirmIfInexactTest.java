package io.antiphon.testkit;

import static io.antiphon.testkit.TestProjects.play;
import static io.antiphon.testkit.TestProjects.userOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.On;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfirmIfInexactTest {

    private static final String SCRIPT = """
            on:
              Pay: {confirmIfInexact: "Pay now?", add: {user.paid: 1}, say: "Paid {{user.paid}}."}
              Menu: We have sencha.
              Order:
                - {when: not slots.cups, say: "How many?", elicit: cups}
                - {confirmIfInexact: "Order {{slots.cups}}?", say: "Ordered {{slots.cups}}."}
            """;

    @TempDir
    private Path folder;

    @Handlers
    static class Paying {
        @On(value = "Pay", confirmIfInexact = On.ARE_YOU_SURE)
        Reply pay() {
            return Reply.say("Paid.");
        }
    }

    @Test
    void onlyASentenceThatIsNoSampleIsConfirmed() {
        TestUser user = play(userOf(folder, SCRIPT), "pay please > Paid 1. ~");

        assertThat(user.say("I want to pay").quickReplies()).containsExactly("Yes", "No");
        play(user, """
                banana        > Pay now?
                help          > Tell me what you would like to do, or say stop. Pay now?
                yes           > Paid 2. ~
                yes           > Sorry, I did not get that. ~
                I want to pay > Pay now?
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "menu", "stop", "cancel"})
    void noOrAnotherRequestRunsNothingAndNeitherDoesALaterYes(String answer) {
        TestUser user = play(userOf(folder, SCRIPT), "I want to pay > Pay now?");

        user.say(answer);
        user.say("yes");

        assertThat(user.data().get("paid", Integer.class)).isEmpty();
    }

    @Test
    void yesToAQuestionInTheHelpConfirmsNothing() {
        play(userOf(folder, SCRIPT + "  AMAZON.HelpIntent: Shall I explain?"), """
                I want to pay > Pay now?
                help          > Shall I explain?
                yes           > Sorry, I did not get that. ~
                """);
    }

    @Test
    void answerToASlotQuestionKeepsTheExactnessOfTheRequest() {
        play(userOf(folder, SCRIPT), """
                order           > How many?
                two             > Ordered 2. ~
                I want to order > How many?
                two             > Order 2?
                no, three       > Order 3?
                yes             > Ordered 3. ~
                """);
    }

    @Test
    void intentFromAPartnerIsNotConfirmed() {
        assertThat(userOf(folder, SCRIPT).send(Intent.of("Pay")).text()).startsWith("Paid 1.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"needs: timers", "cancelTimer: all"})
    void permissionIsAskedForAfterTheConfirmationAndDoesNotCauseAnother(String need) {
        String script = "on: {Pay: {confirmIfInexact: true, %s, say: 'Paid.'}}".formatted(need);

        play(userOf(folder, script), """
                I want to pay > Are you sure?
                yes           > Do you allow tea room to set timers?
                yes           > Paid. ~
                """);
        play(userOf(folder, script), "pay > Do you allow tea room to set timers?\nyes > Paid. ~");
    }

    @Test
    void yesToAPermissionDoesNotConfirmAndAForwardingHandlerRunsOnce() {
        play(userOf(folder, """
                on:
                  Pay: {needs: timers, add: {user.tries: 1}, forward: Menu}
                  Menu: {confirmIfInexact: true, say: "Try {{user.tries}}."}
                """), """
                I want to pay > Do you allow tea room to set timers?
                yes           > Are you sure?
                yes           > Try 1. ~
                """);
    }

    @Test
    void earlierQuestionIsAskedAgainAfterANo() {
        play(userOf(folder, """
                on:
                  Menu: {say: "Which tea?", waitIn: choosing}
                  Pay: {confirmIfInexact: true, say: Paid., end: true}
                states: {choosing: {}}
                """), """
                menu          > Which tea?
                I want to pay > Are you sure?
                no            > All right, I will not do that. Which tea?
                """);
    }

    @Test
    void javaHandlerIsConfirmed() {
        play(TestProjects.in(folder).with(Paying.class).start().newUser(), """
                I want to pay > Are you sure?
                no            > All right, I will not do that. ~
                I want to pay > Are you sure?
                yes           > Paid.
                pay           > Paid.
                """);
    }
}
