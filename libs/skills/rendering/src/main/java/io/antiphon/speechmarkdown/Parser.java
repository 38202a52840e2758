package io.antiphon.speechmarkdown;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a source once from left to right, and tells an {@link Outline} what it finds. */
final class Parser {

    private static final String MAY_START_MARKUP = "<()[#!/+~-\n";
    private static final Map<String, String> EMPHASIS =
            Map.of("++", "strong", "+", "moderate", "~", "none", "-", "reduced");

    private final String source;
    private final Matcher match;
    private final Outline outline = new Outline();
    private int at;

    Parser(String source) {
        this.source = source;
        this.match = Syntax.SECTION.matcher(source);
    }

    List<Piece> pieces() {
        while (at < source.length()) {
            if (!markup()) {
                text();
            }
        }
        return outline.finish();
    }

    private boolean markup() {
        return switch (source.charAt(at)) {
            case '<' -> tag();
            case '[' -> breakOrMark();
            case '#' -> section();
            case '!' -> audio();
            case '/' -> bareIpa();
            case '+', '~', '-' -> emphasis();
            case ')' -> outline.inParentheses() && closingParenthesis();
            case '(' -> {
                outline.openParenthesis();
                yield advanceTo(at + 1);
            }
            case '\n' -> {
                outline.newLine();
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
        outline.text(Syntax.decode(source.substring(start, at)));
    }

    private boolean isInNumericEntity() {
        return source.startsWith("&#", at - 1) && !source.startsWith("#[", at);
    }

    private boolean tag() {
        if (sees(Syntax.END_TAG)) {
            outline.closeTag(match.group(1));
        } else if (sees(Syntax.START_TAG)) {
            outline.openTag(new Piece.Tag(match.group(1), Syntax.attributes(match.group(2))));
            if (match.group("empty") != null) {
                outline.closeTag(match.group(1));
            }
        } else {
            return false;
        }
        return advanceTo(match.end());
    }

    private boolean breakOrMark() {
        if (sees(Syntax.SHORT_BREAK)) {
            outline.emptyTag(ModifierTags.pause(match.group(1)));
        } else if (sees(Syntax.BREAK_OR_MARK)) {
            String value = Syntax.unquote(match.group(2));
            outline.emptyTag(
                    match.group(1).equals("mark") ? Piece.Tag.of("mark", "name", value) : ModifierTags.pause(value));
        } else {
            return false;
        }
        return advanceTo(match.end());
    }

    private boolean section() {
        if (!seesModifiers(Syntax.SECTION) || match.group(1).isEmpty()) {
            return false;
        }
        outline.openSection(Syntax.modifiers(match.group(1)));
        return advanceTo(match.end());
    }

    private boolean audio() {
        if (!sees(Syntax.AUDIO)) {
            return false;
        }
        outline.openTag(Piece.Tag.of("audio", "src", Syntax.unquote(match.group(2))));
        String caption = Syntax.decode(Objects.requireNonNullElse(match.group(1), ""));
        if (!caption.isBlank()) {
            outline.openTag(new Piece.Tag("desc", Map.of()));
            outline.text(caption);
            outline.closeTag("desc");
        }
        outline.closeTag("audio");
        return advanceTo(match.end());
    }

    private boolean closingParenthesis() {
        if (seesModifiers(Syntax.SPAN_END)) {
            outline.closeSpan(Syntax.modifiers(match.group(1)));
        } else if (sees(Syntax.SHORT_SUB_END)) {
            outline.closeSpan(List.of(new Modifier("sub", Syntax.decode(match.group(1)))));
        } else if (sees(Syntax.SHORT_IPA_END)) {
            outline.closeSpan(List.of(new Modifier("ipa", Syntax.decode(match.group(1)))));
        } else {
            outline.closeParenthesis();
            return advanceTo(at + 1);
        }
        return advanceTo(match.end());
    }

    /** Only a letter from Unicode's phonetic blocks tells a pronunciation from a path. */
    private boolean bareIpa() {
        if (isWord(before())
                || !sees(Syntax.BARE_IPA)
                || match.group(1).chars().noneMatch(c -> c >= 0x250 && c <= 0x2FF)) {
            return false;
        }
        outline.openParenthesis();
        outline.text(match.group(1));
        outline.closeSpan(List.of(new Modifier("ipa", match.group(1))));
        return advanceTo(match.end());
    }

    /** A marker opens before a word and closes after one. Before a digit it is a sign, and within a word a hyphen. */
    private boolean emphasis() {
        int end = at;
        while (end < source.length() && source.charAt(end) == source.charAt(at)) {
            end++;
        }
        String marker = source.substring(at, end);
        String level = EMPHASIS.get(marker);
        int after = end < source.length() ? source.codePointAt(end) : ' ';
        boolean mayClose = !Character.isWhitespace(before()) && !isWord(after);
        boolean mayOpen = !isWord(before())
                && !Character.isWhitespace(after)
                && (marker.equals("++") || !Character.isDigit(after));
        if (level != null && mayClose && outline.closeMarker(marker, new Modifier("emphasis", level))) {
            return advanceTo(end);
        }
        if (level != null && mayOpen && ")]:.,;".indexOf(after) < 0 && ")]".indexOf(before()) < 0) {
            outline.openMarker(marker);
        } else {
            outline.text(marker);
        }
        return advanceTo(end);
    }

    private int before() {
        return at == 0 ? ' ' : source.codePointBefore(at);
    }

    private static boolean isWord(int c) {
        return Character.isAlphabetic(c) || Character.isDigit(c) || c == Literals.EDGE;
    }

    private boolean seesModifiers(Pattern pattern) {
        return sees(pattern)
                && (match.group(1).isEmpty()
                        || Syntax.modifiers(match.group(1)).stream().anyMatch(ModifierTags::knows));
    }

    private boolean sees(Pattern pattern) {
        return match.usePattern(pattern).region(at, source.length()).lookingAt();
    }

    private boolean advanceTo(int position) {
        at = position;
        return true;
    }
}
