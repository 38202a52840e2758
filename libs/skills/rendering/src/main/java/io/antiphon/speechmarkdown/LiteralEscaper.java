package io.antiphon.speechmarkdown;

/**
 * Escapes a user's value so that the parser never treats it as markup. It uses two noncharacters, which are code points
 * that Unicode reserves for a program's internal use.
 */
final class LiteralEscaper {

    /**
     * Marks both ends of a value, and counts as a letter that appears in no keyword. The markup around a value is
     * therefore parsed in the same way whether the value is empty, {@code 3s} or {@code amp}.
     */
    static final char EDGE = '\uFDD0';

    private static final char ESCAPE = '\uFDD1';
    private static final char HIDDEN_ASCII = '\uE000';
    private static final char HIDDEN_EDGE = '\uE080';
    private static final char HIDDEN_ESCAPE = '\uE081';

    private LiteralEscaper() {}

    static String protect(String value) {
        StringBuilder out = new StringBuilder().append(EDGE);
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == EDGE || c == ESCAPE) {
                out.append(ESCAPE).append(c == EDGE ? HIDDEN_EDGE : HIDDEN_ESCAPE);
            } else if (c < 0x80 && c != ' ' && !Character.isLetterOrDigit(c)) {
                out.append(ESCAPE).append((char) (HIDDEN_ASCII + c));
            } else {
                out.append(c);
            }
        }
        return out.append(EDGE).toString();
    }

    static String restore(String text) {
        StringBuilder out = new StringBuilder();
        boolean escaped = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (escaped && c >= HIDDEN_ASCII && c <= HIDDEN_ESCAPE) {
                out.append(reveal(c));
            } else if (c != EDGE && c != ESCAPE) {
                out.append(c);
            }
            escaped = c == ESCAPE;
        }
        return out.toString();
    }

    private static char reveal(char hidden) {
        return switch (hidden) {
            case HIDDEN_EDGE -> EDGE;
            case HIDDEN_ESCAPE -> ESCAPE;
            default -> (char) (hidden - HIDDEN_ASCII);
        };
    }
}
