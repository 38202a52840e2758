package io.antiphon.alexa;

import io.antiphon.conversation.OwnWords;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/** The words in which a user is asked for permissions, in a conversation and on the consent page. */
public record ConsentTexts(Locale locale) {

    /** Such as "Do you allow Tea Time to set timers and see your name?". */
    public String question(String skillName, List<String> scopes) {
        List<String> actions = scopes.stream()
                .map(scope ->
                        texts().containsKey(scope) ? text(scope) : text("other").replace("{}", scope))
                .toList();
        String all = actions.size() == 1
                ? actions.getFirst()
                : String.join(", ", actions.subList(0, actions.size() - 1)) + " " + text("and") + " "
                        + actions.getLast();
        return text("question").replace("{actions}", all).replace("{skill}", skillName);
    }

    public String text(String key) {
        return texts().getString(key);
    }

    private ResourceBundle texts() {
        return OwnWords.of("io.antiphon.alexa.consent", locale);
    }
}
