package io.antiphon.locales;

import java.util.List;
import java.util.Locale;

/** The texts that ask a user for permissions, in a conversation and on the consent page. */
public record ConsentTexts(Locale locale) {

    /** Returns a question such as "Do you allow Tea Time to set timers and see your name?". */
    public String question(String skillName, List<String> scopes) {
        List<String> actions = scopes.stream()
                .map(scope -> PlatformTexts.CONSENT_PROMPTS
                        .find(scope, locale)
                        .orElseGet(() -> text("other").replace("{}", scope)))
                .toList();
        String all = actions.size() == 1
                ? actions.getFirst()
                : String.join(", ", actions.subList(0, actions.size() - 1)) + " " + text("and") + " "
                        + actions.getLast();
        return text("question").replace("{actions}", all).replace("{skill}", skillName);
    }

    public String text(String key) {
        return PlatformTexts.CONSENT_PROMPTS.get(key, locale);
    }
}
