package io.antiphon.dialogmanager;

import io.antiphon.conversation.OwnWords;
import io.antiphon.conversation.Speech;
import io.antiphon.interactionmodel.InteractionModel;
import java.util.List;

/**
 * Recognizes the phrases that users address to the platform and not to the skill, and supplies the platform's answers.
 */
public final class PlatformPhraseMatcher {

    private final InteractionModel model;
    private final DialogTexts texts;

    PlatformPhraseMatcher(InteractionModel model, DialogTexts texts) {
        this.model = model;
        this.texts = texts;
    }

    /** Whether the words are only a greeting, with which users of a chat expect to open the skill. */
    public boolean isGreeting(String words) {
        return texts.isListedPhrase("greetings", words);
    }

    /** Whether the words ask to read the user's notifications, and are not one of the skill's own samples. */
    public boolean asksForNotifications(String words) {
        return isPlatformPhrase("readNotifications", words);
    }

    /** Whether the words ask to snooze an alert, and are not one of the skill's own samples. */
    public boolean asksToSnooze(String words) {
        return isPlatformPhrase("snooze", words);
    }

    /** Returns the answer for a user who has stopped or snoozed an alert. */
    public Speech alertSilenced(boolean snoozed) {
        return Speech.plain(texts.text(snoozed ? "snoozed" : "stopped"));
    }

    /** Returns the answer for a user who asks for their notifications. */
    public Speech notifications(List<String> items, boolean hasMore) {
        return Speech.plain(
                items.isEmpty()
                        ? texts.text("noNotifications")
                        : String.join(" ", items) + (hasMore ? " " + texts.text("moreNotifications") : ""));
    }

    private boolean isPlatformPhrase(String key, String words) {
        return texts.isListedPhrase(key, words)
                && model.intents().stream()
                        .flatMap(intent -> intent.samples().stream())
                        .noneMatch(sample -> OwnWords.areSame(sample.text(), words));
    }
}
