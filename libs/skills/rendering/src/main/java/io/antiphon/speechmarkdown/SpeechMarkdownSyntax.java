package io.antiphon.speechmarkdown;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The regular expressions for Speech Markdown and inline SSML. Every repetition is possessive and stops at a character
 * that could start the same construct again, so the whole source is scanned in linear time.
 */
final class SpeechMarkdownSyntax {

    private static final String QUOTED = "(\"[^\"]*+\"|'[^']*+')";
    private static final String ONE_MODIFIER = "([a-zA-Z][a-zA-Z_-]*+)(?: *+: *+" + QUOTED + ")?+";
    private static final String ONE_ATTRIBUTE = "\\s++((?:[a-z]++:)?+[a-zA-Z][\\w.-]*+)\\s*+=\\s*+" + QUOTED;
    private static final String LIST = "\\[((?: *+" + ONE_MODIFIER + " *+(?:;|(?=])))*+) *+]";
    private static final String TAG_NAME =
            "(speak|break|audio|say-as|prosody|emphasis|sub|phoneme|voice|lang|p|s|w|mark"
                    + "|par|seq|media|desc|alexa:name|amazon:[a-z][a-z-]*+)";
    private static final String NO_WORD_FOLLOWS = "(?![\\p{L}\\p{N}" + LiteralEscaper.EDGE + "])";

    static final String DURATION = "[0-9]++(?:\\.[0-9]++)?+m?s";

    static final Pattern SPAN_END = Pattern.compile("\\)" + LIST);
    static final Pattern SHORT_SUB_END = Pattern.compile("\\)\\{([^{}\\n]++)}");
    static final Pattern SHORT_IPA_END = Pattern.compile("\\)/(?! )([^/()\\n]++)(?<! )/" + NO_WORD_FOLLOWS);
    static final Pattern BARE_IPA = Pattern.compile("/([\\p{L}\\p{M}.]++)/" + NO_WORD_FOLLOWS);
    static final Pattern SECTION = Pattern.compile("#" + LIST);
    static final Pattern SHORT_BREAK = Pattern.compile("\\[(" + DURATION + ")]");
    static final Pattern BREAK_OR_MARK = Pattern.compile("\\[(break|mark) *+: *+" + QUOTED + "]");
    static final Pattern AUDIO = Pattern.compile("!(?:\\(([^()]*+)\\))?+\\[" + QUOTED + "]");
    static final Pattern START_TAG =
            Pattern.compile("<" + TAG_NAME + "((?:" + ONE_ATTRIBUTE + ")*+)\\s*+(?<empty>/)?+>");
    static final Pattern END_TAG = Pattern.compile("</" + TAG_NAME + "\\s*+>");

    private static final Pattern MODIFIER = Pattern.compile(ONE_MODIFIER);
    private static final Pattern ATTRIBUTE = Pattern.compile(ONE_ATTRIBUTE);

    private SpeechMarkdownSyntax() {}

    static List<SpeechModifier> modifiers(String list) {
        return MODIFIER.matcher(list)
                .results()
                .map(found -> new SpeechModifier(found.group(1), found.group(2) == null ? "" : unquote(found.group(2))))
                .toList();
    }

    static Map<String, String> attributes(String list) {
        Map<String, String> attributes = new LinkedHashMap<>();
        ATTRIBUTE.matcher(list).results().forEach(found -> attributes.put(found.group(1), unquote(found.group(2))));
        return attributes;
    }

    static String unquote(String quoted) {
        return decode(quoted.substring(1, quoted.length() - 1));
    }

    /**
     * Decodes XML entities before it restores literals, so that an entity inside a literal stays as the user typed it.
     */
    static String decode(String raw) {
        return LiteralEscaper.restore(XmlEntities.unescape(raw));
    }
}
