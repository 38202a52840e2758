package io.antiphon.speechmarkdown;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses Speech Markdown in one pass from left to right, and passes what it finds to a {@link SpeechTokenBuilder}. */
final class SpeechMarkdownParser {

    private static final String MAY_START_MARKUP = "<()[#!/+~-\n";
    private static final Map<String, String> EMPHASIS =
            Map.of("++", "strong", "+", "moderate", "~", "none", "-", "reduced");

    private final String source;
    private final Matcher match;
    private final SpeechTokenBuilder builder = new SpeechTokenBuilder();
    private int at;

    SpeechMarkdownParser(String source) {
        this.source = source;
        this.match = SpeechMarkdownSyntax.SECTION.matcher(source);
    }

    List<SpeechToken> parse() {
        while (at < source.length()) {
            if (!markup()) {
                text();
            }
        }
        return builder.finish();
    }

    private boolean markup() {
        return switch (source.charAt(at)) {
            case '<' -> tag();
            case '[' -> breakOrMark();
            case '#' -> section();
            case '!' -> audio();
            case '/' -> bareIpa();
            case '+', '~', '-' -> emphasis();
            case ')' -> builder.inParentheses() && closingParenthesis();
            case '(' -> {
                builder.openParenthesis();
                yield advanceTo(at + 1);
            }
            case '\n' -> {
                builder.newLine();
                yield advanceTo(at + 1);
            }
            default -> false;
        };
    }

    private void text() {
        int start = at++;
        while (at < source.length() && (MAY_START_MARKUP.indexOf(source.charAt(at)) < 0 || isInNumericEntity())) {
            at++;
        }
        builder.text(SpeechMarkdownSyntax.decode(source.substring(start, at)));
    }

    private boolean isInNumericEntity() {
        return source.startsWith("&#", at - 1) && !source.startsWith("#[", at);
    }

    private boolean tag() {
        if (matchesHere(SpeechMarkdownSyntax.END_TAG)) {
            builder.closeTag(match.group(1));
        } else if (matchesHere(SpeechMarkdownSyntax.START_TAG)) {
            builder.openTag(new SpeechToken.Tag(match.group(1), SpeechMarkdownSyntax.attributes(match.group(2))));
            if (match.group("empty") != null) {
                builder.closeTag(match.group(1));
            }
        } else {
            return false;
        }
        return advanceTo(match.end());
    }

    private boolean breakOrMark() {
        if (matchesHere(SpeechMarkdownSyntax.SHORT_BREAK)) {
            builder.emptyTag(ModifierTagMapper.pause(match.group(1)));
        } else if (matchesHere(SpeechMarkdownSyntax.BREAK_OR_MARK)) {
            String value = SpeechMarkdownSyntax.unquote(match.group(2));
            builder.emptyTag(
                    match.group(1).equals("mark")
                            ? SpeechToken.Tag.of("mark", "name", value)
                            : ModifierTagMapper.pause(value));
        } else {
            return false;
        }
        return advanceTo(match.end());
    }

    private boolean section() {
        if (!matchesModifiersHere(SpeechMarkdownSyntax.SECTION)
                || match.group(1).isEmpty()) {
            return false;
        }
        builder.openSection(SpeechMarkdownSyntax.modifiers(match.group(1)));
        return advanceTo(match.end());
    }

    private boolean audio() {
        if (!matchesHere(SpeechMarkdownSyntax.AUDIO)) {
            return false;
        }
        builder.openTag(SpeechToken.Tag.of("audio", "src", SpeechMarkdownSyntax.unquote(match.group(2))));
        String caption = SpeechMarkdownSyntax.decode(Objects.requireNonNullElse(match.group(1), ""));
        if (!caption.isBlank()) {
            builder.openTag(new SpeechToken.Tag("desc", Map.of()));
            builder.text(caption);
            builder.closeTag("desc");
        }
        builder.closeTag("audio");
        return advanceTo(match.end());
    }

    private boolean closingParenthesis() {
        if (matchesModifiersHere(SpeechMarkdownSyntax.SPAN_END)) {
            builder.closeSpan(SpeechMarkdownSyntax.modifiers(match.group(1)));
        } else if (matchesHere(SpeechMarkdownSyntax.SHORT_SUB_END)) {
            builder.closeSpan(List.of(new SpeechModifier("sub", SpeechMarkdownSyntax.decode(match.group(1)))));
        } else if (matchesHere(SpeechMarkdownSyntax.SHORT_IPA_END)) {
            builder.closeSpan(List.of(new SpeechModifier("ipa", SpeechMarkdownSyntax.decode(match.group(1)))));
        } else {
            builder.closeParenthesis();
            return advanceTo(at + 1);
        }
        return advanceTo(match.end());
    }

    /**
     * Parses an IPA pronunciation between slashes. It must contain a letter from Unicode's phonetic blocks, which
     * distinguishes it from a file path.
     */
    private boolean bareIpa() {
        if (isWord(previousCodePoint())
                || !matchesHere(SpeechMarkdownSyntax.BARE_IPA)
                || match.group(1).chars().noneMatch(c -> c >= 0x250 && c <= 0x2FF)) {
            return false;
        }
        builder.openParenthesis();
        builder.text(match.group(1));
        builder.closeSpan(List.of(new SpeechModifier("ipa", match.group(1))));
        return advanceTo(match.end());
    }

    /**
     * Parses an emphasis marker, which opens before a word and closes after one. The character is not a marker before a
     * digit, as in "-5", or within a word, as in "check-in".
     */
    private boolean emphasis() {
        int end = at;
        while (end < source.length() && source.charAt(end) == source.charAt(at)) {
            end++;
        }
        String marker = source.substring(at, end);
        String level = EMPHASIS.get(marker);
        int after = end < source.length() ? source.codePointAt(end) : ' ';
        boolean mayClose = !Character.isWhitespace(previousCodePoint()) && !isWord(after);
        boolean mayOpen = !isWord(previousCodePoint())
                && !Character.isWhitespace(after)
                && (marker.equals("++") || !Character.isDigit(after));
        if (level != null && mayClose && builder.closeMarker(marker, new SpeechModifier("emphasis", level))) {
            return advanceTo(end);
        }
        if (level != null && mayOpen && ")]:.,;".indexOf(after) < 0 && ")]".indexOf(previousCodePoint()) < 0) {
            builder.openMarker(marker);
        } else {
            builder.text(marker);
        }
        return advanceTo(end);
    }

    private int previousCodePoint() {
        return at == 0 ? ' ' : source.codePointBefore(at);
    }

    private static boolean isWord(int c) {
        return Character.isAlphabetic(c) || Character.isDigit(c) || c == LiteralEscaper.EDGE;
    }

    private boolean matchesModifiersHere(Pattern pattern) {
        return matchesHere(pattern)
                && (match.group(1).isEmpty()
                        || SpeechMarkdownSyntax.modifiers(match.group(1)).stream()
                                .anyMatch(ModifierTagMapper::isKnown));
    }

    private boolean matchesHere(Pattern pattern) {
        return match.usePattern(pattern).region(at, source.length()).lookingAt();
    }

    private boolean advanceTo(int position) {
        at = position;
        return true;
    }
}
