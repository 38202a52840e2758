package io.antiphon.dialogmodel;

import io.antiphon.conversation.OwnWords;
import io.antiphon.conversation.Speech;
import io.antiphon.interactionmodel.InteractionModel;
import java.util.List;

/** What users say to the platform and not to the skill, and its answers. */
public final class PlatformPhrases {

    private final InteractionModel model;
    private final Wording wording;

    PlatformPhrases(InteractionModel model, Wording wording) {
        this.model = model;
        this.wording = wording;
    }

    /** Whether the words are only a greeting, with which users of a chat expect to open the skill. */
    public boolean isGreeting(String words) {
        return wording.isAmong("greetings", words);
    }

    /** Whether the words ask the platform to read the user's notifications, and are not a sample of the skill's own. */
    public boolean asksForNotifications(String words) {
        return isOwnPhrase("readNotifications", words);
    }

    /** The same for snoozing an alert. */
    public boolean asksToSnooze(String words) {
        return isOwnPhrase("snooze", words);
    }

    /** The answer to a user who has stopped an alert, or snoozed it. */
    public Speech hushed(boolean snoozed) {
        return Speech.plain(wording.text(snoozed ? "snoozed" : "stopped"));
    }

    /** The answer to a user who asks for their notifications. */
    public Speech notifications(List<String> texts, boolean hasMore) {
        return Speech.plain(
                texts.isEmpty()
                        ? wording.text("noNotifications")
                        : String.join(" ", texts) + (hasMore ? " " + wording.text("moreNotifications") : ""));
    }

    private boolean isOwnPhrase(String key, String words) {
        return wording.isAmong(key, words)
                && model.intents().stream()
                        .flatMap(intent -> intent.samples().stream())
                        .noneMatch(sample -> OwnWords.areSame(sample.text(), words));
    }
}
