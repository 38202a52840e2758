package io.antiphon.speechmarkdown;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Adapts SSML tags and attributes to what each platform's dialect supports. */
final class SsmlDialectRules {

    private static final Pattern REPEATED_DATE_FIELD = Pattern.compile("(?<=y)y|(?<=m)m|(?<=d)d");

    private SsmlDialectRules() {}

    /**
     * Returns the tag in the dialect's form. The result is empty if the dialect has no such tag, and then only the
     * tag's content is spoken.
     */
    static Optional<SpeechToken.Tag> adapt(SpeechToken.Tag tag, SsmlDialect dialect) {
        boolean kept = switch (tag.name()) {
            case "speak" -> false;
            case "w" -> dialect == SsmlDialect.ALEXA;
            case "mark", "desc" -> dialect != SsmlDialect.ALEXA;
            case "par", "seq", "media" -> dialect == SsmlDialect.GOOGLE;
            default -> dialect == SsmlDialect.ALEXA || !tag.name().contains(":");
        };
        if (!kept) {
            return Optional.empty();
        }
        Map<String, String> attributes = new LinkedHashMap<>(tag.attributes());
        attributes.keySet().removeIf(name -> !keepsAttribute(name, dialect));
        SpeechToken.Tag known = new SpeechToken.Tag(tag.name(), attributes);
        return tag.name().equals("say-as") ? sayAs(known, dialect) : Optional.of(known);
    }

    static boolean holdsOnlyText(String tag, SsmlDialect dialect) {
        return dialect == SsmlDialect.STANDARD
                && Set.of("say-as", "sub", "phoneme", "desc").contains(tag);
    }

    private static boolean keepsAttribute(String name, SsmlDialect dialect) {
        return name.contains(":")
                ? name.startsWith("xml:") || (name.startsWith("google:") && dialect == SsmlDialect.GOOGLE)
                : !name.equals("xmlns");
    }

    private static Optional<SpeechToken.Tag> sayAs(SpeechToken.Tag tag, SsmlDialect dialect) {
        boolean alexa = dialect == SsmlDialect.ALEXA;
        boolean standard = dialect == SsmlDialect.STANDARD;
        return Optional.ofNullable(
                switch (tag.attribute("interpret-as")) {
                    case "interjection" -> alexa ? tag : null;
                    case "unit" -> standard ? null : tag;
                    case "digits" -> alexa ? tag : tag.with("interpret-as", "characters");
                    case "verbatim" -> dialect == SsmlDialect.GOOGLE ? tag : tag.with("interpret-as", "characters");
                    case "number" -> standard ? tag.with("interpret-as", "cardinal") : tag;
                    // Standard SSML cannot bleep a word. The word is replaced with "beep", because dropping the tag
                    // would speak it aloud.
                    case "expletive", "bleep" -> standard ? SpeechToken.Tag.of("sub", "alias", "beep") : tag;
                    // For Alexa, "time" means a duration such as 1'21". Alexa has no clock formats.
                    case "time" -> alexa && tag.attribute("format").equals("hms24") ? null : tag;
                    case "date" -> dialect == SsmlDialect.GOOGLE ? tag : withOneLetterPerField(tag);
                    default -> tag;
                });
    }

    private static SpeechToken.Tag withOneLetterPerField(SpeechToken.Tag date) {
        String format = date.attribute("format");
        return format.isEmpty()
                ? date
                : date.with("format", REPEATED_DATE_FIELD.matcher(format).replaceAll(""));
    }
}
