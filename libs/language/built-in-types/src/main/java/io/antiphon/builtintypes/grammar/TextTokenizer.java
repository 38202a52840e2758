package io.antiphon.builtintypes.grammar;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Splits text into normalized tokens. The words of a grammar are tokenized in the same way, so that both spellings
 * agree.
 */
public final class TextTokenizer {
    private static final String APOSTROPHES = "'’‘`´ʼ＇";
    private static final String HYPHENS = "-‐‑‒–—−－";
    private static final Pattern FRACTION = Pattern.compile("\\d+/\\d+");

    private enum Kind {
        LETTER,
        DIGIT,
        SIGN,
        GAP
    }

    private TextTokenizer() {}

    public static List<TextToken> tokenize(String text) {
        List<TextToken> tokens = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int first = text.codePointAt(start);
            Kind kind = kind(first);
            int end = start + Character.charCount(first);
            while (end < text.length() && continues(kind, text.codePointAt(end))) {
                end += Character.charCount(text.codePointAt(end));
            }
            if (kind != Kind.GAP && !joinsWords(text, start)) {
                boolean glued = !tokens.isEmpty() && tokens.getLast().end() == start;
                String word = normalize(text.substring(start, end));
                add(new TextToken(word, start, end, glued, Character.isUpperCase(first)), tokens);
            }
            start = end;
        }
        return tokens;
    }

    /** A sign such as "½" becomes the same three tokens as "1/2", and "2½" the same as "2 1/2". */
    private static void add(TextToken token, List<TextToken> tokens) {
        int slash = token.text().indexOf('/');
        if (slash <= 0 || !FRACTION.matcher(token.text()).matches()) {
            tokens.add(token);
            return;
        }
        boolean glued = token.glued() && !tokens.getLast().isDigits();
        tokens.add(new TextToken(token.text().substring(0, slash), token.start(), token.end(), glued, false));
        tokens.add(new TextToken("/", token.start(), token.end(), true, false));
        tokens.add(new TextToken(token.text().substring(slash + 1), token.start(), token.end(), true, false));
    }

    static String normalize(String word) {
        if (word.chars().allMatch(c -> c < 0x80)) {
            return word.toLowerCase(Locale.ROOT);
        }
        StringBuilder folded = new StringBuilder();
        Normalizer.normalize(word, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(c -> !isAccent(c) && Character.getType(c) != Character.FORMAT)
                .map(c -> Character.isDigit(c) ? '0' + Character.digit(c, 10) : c)
                .map(c -> HYPHENS.indexOf(c) >= 0 ? '-' : c)
                .forEach(folded::appendCodePoint);
        String result = folded.toString().replace("ß", "ss").replace('⁄', '/');
        // A superscript or a circled digit is a symbol, and must not be parsed as a number.
        boolean posesAsDigits =
                !Character.isDigit(word.codePointAt(0)) && result.chars().allMatch(Character::isDigit);
        return posesAsDigits ? word : result;
    }

    private static Kind kind(int c) {
        if (Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || Character.getType(c) == Character.FORMAT
                || APOSTROPHES.indexOf(c) >= 0) {
            return Kind.GAP;
        }
        if (Character.isDigit(c)) {
            return Kind.DIGIT;
        }
        return Character.isLetter(c) && !isWrittenWithoutSpaces(c) ? Kind.LETTER : Kind.SIGN;
    }

    private static boolean continues(Kind kind, int next) {
        int type = Character.getType(next);
        boolean mark = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
        return switch (kind) {
            case LETTER -> mark || next == 0xAD || kind(next) == Kind.LETTER;
            case DIGIT -> Character.isDigit(next);
            case SIGN -> mark;
            case GAP -> false;
        };
    }

    /** The hyphen in "twenty-five" or "10-minute" counts as a space. The hyphen in "555-1234" or "-5" is a token. */
    private static boolean joinsWords(String text, int at) {
        if (HYPHENS.indexOf(text.charAt(at)) < 0 || at == 0 || at + 1 == text.length()) {
            return false;
        }
        int before = text.codePointBefore(at);
        Kind left = isAccent(before) ? Kind.LETTER : kind(before);
        Kind right = kind(text.codePointAt(at + 1));
        return (left == Kind.LETTER && right != Kind.GAP) || (left == Kind.DIGIT && right == Kind.LETTER);
    }

    private static boolean isAccent(int c) {
        return c >= 0x300 && c <= 0x36F;
    }

    private static boolean isWrittenWithoutSpaces(int c) {
        return Character.isIdeographic(c) || (c >= 0x3000 && c <= 0x30FF) || (c >= 0xFF66 && c <= 0xFF9F);
    }
}
