package io.antiphon.builtintypes.grammar;

import java.util.List;
import java.util.Set;

/** Tells which tokens form one fraction, so that "2 hours" is not found in "1/2 hours", nor "1" in "1 1/2". */
final class WrittenFractions {

    /** After a whole number, other digits around a slash are more often a date, as in "for 2 7/8". */
    private static final Set<String> AFTER_WHOLE_NUMBER = Set.of("1/2", "1/3", "2/3", "1/4", "3/4");

    private WrittenFractions() {}

    /** Whether the token at an index belongs to the same fraction as the token before it. */
    static boolean continuesAt(List<TextToken> tokens, int at) {
        return isSlash(tokens, at)
                || isSlash(tokens, at - 1)
                || startsAfterWholeNumber(tokens, at)
                || (isJoiner(tokens, at, "-") && startsAfterWholeNumber(tokens, at + 1));
    }

    private static boolean startsAfterWholeNumber(List<TextToken> tokens, int at) {
        return at > 0
                && isSlash(tokens, at + 1)
                && !isSlash(tokens, at + 3)
                && !isSlash(tokens, at - 2)
                && !isJoiner(tokens, at - 2, ":")
                && (tokens.get(at - 1).isDigits() || (isJoiner(tokens, at - 1, "-") && !isSlash(tokens, at - 3)))
                && AFTER_WHOLE_NUMBER.contains(
                        tokens.get(at).text() + "/" + tokens.get(at + 2).text());
    }

    private static boolean isSlash(List<TextToken> tokens, int at) {
        return isJoiner(tokens, at, "/");
    }

    private static boolean isJoiner(List<TextToken> tokens, int at, String sign) {
        return at > 0
                && at + 1 < tokens.size()
                && tokens.get(at).is(sign)
                && tokens.get(at).glued()
                && tokens.get(at + 1).glued()
                && tokens.get(at - 1).isDigits()
                && tokens.get(at + 1).isDigits();
    }
}
