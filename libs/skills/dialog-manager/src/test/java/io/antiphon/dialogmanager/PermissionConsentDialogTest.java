package io.antiphon.dialogmanager;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.locales.ConsentTexts;
import io.antiphon.locales.LanguageFolder;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PermissionConsentDialogTest {

    private static final String QUESTION =
            "Do you allow Corner Café to see your first name and see your email address?";

    private final Chat chat = asking(PermissionScopes.GIVEN_NAME, PermissionScopes.EMAIL);

    @Test
    void yesGrantsAndTheSkillGetsItsTokenBack() {
        chat.plays("when do you open > " + QUESTION + "\nsure > Connections.Response 200 ACCEPTED");

        assertThat(chat.granted).containsExactlyInAnyOrder(PermissionScopes.GIVEN_NAME, PermissionScopes.EMAIL);
        assertThat(((Input.Event) chat.calls.getLast()).payload().get("token").asString())
                .isEqualTo("t1");
    }

    @Test
    void noGrantsNothing() {
        chat.plays("when do you open > " + QUESTION + "\nno thanks > Connections.Response 200 DENIED");

        assertThat(chat.granted).isEmpty();
    }

    @Test
    void nonsenseIsAskedOnceMoreAndThenNotAnswered() {
        chat.plays("when do you open > " + QUESTION + "\nbanana > " + QUESTION
                + "\nmaybe > Connections.Response 200 NOT_ANSWERED");

        assertThat(chat.granted).isEmpty();
    }

    @Test
    void yesAfterSomethingElseGrantsNothing() {
        chat.plays("when do you open > " + QUESTION + "\nhelp > AMAZON.HelpIntent\nyes > AMAZON.FallbackIntent");

        assertThat(chat.granted).isEmpty();
    }

    @Test
    void whatIsGrantedIsNotAskedFor() {
        chat.granted.addAll(List.of(PermissionScopes.GIVEN_NAME, PermissionScopes.EMAIL));

        chat.plays("when do you open > Connections.Response 200 ACCEPTED");
    }

    @Test
    void unknownPermissionIsAnErrorForTheSkill() {
        asking("alexa::everything").plays("when do you open > Connections.Response 400 NOT_ANSWERED");
    }

    @ParameterizedTest
    @MethodSource("languages")
    void everyPermissionHasWordsInEveryLanguage(String language) {
        String question = new ConsentTexts(Locale.of(language)).question("X", PermissionScopes.KNOWN);

        assertThat(question).doesNotContain("alexa:", "{");
        assertThat(question.contains("your")).isEqualTo(language.equals("en"));
    }

    /** The made-up language of {@link NewLanguageTest} is left out. */
    static List<String> languages() {
        return LanguageFolder.all().stream()
                .filter(folder -> folder.has("consent-prompts.properties"))
                .map(LanguageFolder::name)
                .toList();
    }

    private static Chat asking(String... scopes) {
        return Chat.startingWith(
                Reply.silence().withNext(Reply.Next.END).with(new Attachment.PermissionRequest(List.of(scopes), "t1")));
    }
}
