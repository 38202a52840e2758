package io.antiphon.dialogmanager;

import com.ibm.icu.text.ListFormatter;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.OwnWords;
import io.antiphon.locales.PlatformTexts;
import java.util.List;
import java.util.Locale;

/** The platform's own prompts and phrases for one locale, from {@code dialog-prompts.properties}. */
record DialogTexts(Locale locale) {

    String text(String key) {
        return PlatformTexts.DIALOG_PROMPTS.get(key, locale);
    }

    Attachment.QuickReplies yesAndNo() {
        return Attachment.QuickReplies.of(text("yes"), text("no"));
    }

    String formatList(List<String> items) {
        return ListFormatter.getInstance(locale).format(items);
    }

    boolean isListedPhrase(String key, String words) {
        return OwnWords.isAmong(text(key), words);
    }
}
