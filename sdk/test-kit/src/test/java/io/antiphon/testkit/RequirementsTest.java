package io.antiphon.testkit;

import static io.antiphon.testkit.TestProjects.play;
import static io.antiphon.testkit.TestProjects.userOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.conversation.Attachment;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequirementsTest {

    private static final String SCRIPT = """
            on:
              Order: {needs: [name, timers], say: "{{slots.cups}} for {{profile.name}}?"}
              Menu: {needs: location, say: "Near {{profile.location}}?"}
              Pay: {needs: account, say: "Paid with {{accessToken}}?"}
            """;
    private static final String TIMERS = "Do you allow tea room to set timers?";

    @TempDir
    private Path folder;

    @Test
    void eachNeedIsAskedForInTurnAndThenTheFirstRequestGoesOn() {
        play(userOf(folder, SCRIPT).withProfile("Sam", "1 High St"), """
                order 2 sencha > Do you allow tea room to see your first name?
                yes            > %s
                yes            > 2 for Sam?
                order 3 sencha > 3 for Sam?
                """.formatted(TIMERS));
    }

    @Test
    void userWithoutAProfileOrWhoKeepsItIsAskedInWordsOnce() {
        play(
                userOf(folder, SCRIPT),
                "menu > Where are you?\nI'm in New York > Near New York?\nstop > Goodbye!\nmenu > Near New York?");
        play(userOf(folder, SCRIPT).withProfile("Sam", "x").granting("alexa::alerts:timers:skill:readwrite"), """
                order 2 sencha  > Do you allow tea room to see your first name?
                no              > What is your name?
                just call me Jo > 2 for Jo?
                """);
    }

    @Test
    void refusalIsDeniedAndAskedAgainNextTime() {
        play(userOf(folder, SCRIPT).withProfile("Sam", "x").granting(PermissionScopes.GIVEN_NAME), """
                order > %s
                no    > Without that I cannot do it. ~
                order > %1$s
                """.formatted(
                        TIMERS));
    }

    @Test
    void requestGoesOnAfterSigningInEvenInANewConversation() {
        TestUser user = userOf(folder, SCRIPT);
        assertThat(user.say("pay").reply().attachments()).containsExactly(new Attachment.AccountLinkCard());
        assertThat(user.say("done").reply().attachments()).containsExactly(new Attachment.AccountLinkCard());

        assertThat(user.linked("T").launch().text()).isEqualTo("Paid with T?");
        assertThat(user.launch().text()).startsWith("Welcome");
    }

    @Test
    void requestIsForgottenAfterAnHourOrAChangeOfTopic() {
        TestSkill skill = TestProjects.in(folder, "skill.yaml", SCRIPT).start();
        TestUser late = skill.newUser();
        late.say("pay");
        skill.advance(Duration.ofMinutes(61));
        TestUser other = play(
                skill.newUser(),
                "pay > Please link your account first, and then tell me to go on.\nmenu > Where are you?\nstop > Goodbye!");

        assertThat(List.of(late, other))
                .allSatisfy(user -> assertThat(user.linked("T").launch().text()).startsWith("Welcome"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"done", "ok", "go on", "I have signed in"})
    void anyWordAfterSigningInGoesOn(String word) {
        TestUser user = userOf(folder, SCRIPT);
        user.say("pay");

        assertThat(user.linked("T").say(word).text()).isEqualTo("Paid with T?");
    }

    @Test
    void refusalToSayIsDeniedAndHelpComesBackToTheQuestion() {
        play(userOf(folder, SCRIPT), """
                menu               > Where are you?
                help               > Tell me what you would like to do, or say stop. Where are you?
                why do you ask     > Where are you?
                I'd rather not say > Without that I cannot do it. ~
                """);
    }
}
