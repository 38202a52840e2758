package io.antiphon.dialogmodel;

import com.ibm.icu.text.ListFormatter;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.OwnWords;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The platform's own words in a dialog, in one locale. */
record Wording(Locale locale) {

    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

    private static final Map<String, Set<String>> PHRASES = new ConcurrentHashMap<>();

    String text(String key) {
        return OwnWords.of("io.antiphon.dialogmodel.prompts", locale).getString(key);
    }

    Attachment.QuickReplies yesAndNo() {
        return Attachment.QuickReplies.of(text("yes"), text("no"));
    }

    String list(List<String> items) {
        return ListFormatter.getInstance(locale).format(items);
    }

    /** Whether the words are one of the phrases under the key, whatever their case, accents and punctuation. */
    boolean isAmong(String key, String words) {
        String said = letters(words);
        return PHRASES.computeIfAbsent(
                        text(key),
                        list -> Stream.of(list.split(",")).map(Wording::letters).collect(Collectors.toSet()))
                .contains(said);
    }

    static boolean same(String one, String other) {
        return letters(one).equals(letters(other));
    }

    private static String letters(String words) {
        return NO_LETTER
                .matcher(Normalizer.normalize(words, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }
}
