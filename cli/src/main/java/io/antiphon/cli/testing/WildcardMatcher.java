package io.antiphon.cli.testing;

import io.antiphon.skillpackage.source.SourceNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Matches text against patterns in which three dots stand for any text. Consecutive spaces and line breaks count as one
 * space.
 */
final class WildcardMatcher {
    private static final Pattern DOTS = Pattern.compile(" ?(?:\\.\\.\\.(?!\\.)|…) ?");

    private WildcardMatcher() {}

    static boolean matches(String pattern, String text) {
        return firstMismatch(pattern, text) < 0;
    }

    /** Returns the index in the text at which the match fails, or -1 if the whole text matches. */
    static int firstMismatch(String pattern, String given) {
        String text = SourceNode.normalizeText(given);
        String[] parts = DOTS.split(SourceNode.normalizeText(pattern), -1);
        int at = 0;
        while (at < Math.min(parts[0].length(), text.length()) && parts[0].charAt(at) == text.charAt(at)) {
            at++;
        }
        if (at < parts[0].length() || parts.length == 1) {
            return at == text.length() && at == parts[0].length() ? -1 : at;
        }
        for (int i = 1; i < parts.length; i++) {
            int found = i == parts.length - 1 ? text.length() - parts[i].length() : text.indexOf(parts[i], at);
            if (found < at || !text.startsWith(parts[i], found)) {
                return at;
            }
            at = found + parts[i].length();
        }
        return -1;
    }

    /** Returns whether each pattern matches a different value, with no value left over. */
    static boolean matchOneToOne(List<String> patterns, List<String> values) {
        var owners = new HashMap<Integer, String>();
        return patterns.size() == values.size()
                && patterns.stream().allMatch(pattern -> assign(pattern, values, owners, new HashSet<>()));
    }

    /**
     * Assigns a value to the pattern. It may take a value from another pattern, if that pattern can be assigned a
     * different value.
     */
    private static boolean assign(
            String pattern, List<String> values, Map<Integer, String> owners, Set<Integer> tried) {
        for (int i = 0; i < values.size(); i++) {
            String owner = owners.get(i);
            if (matches(pattern, values.get(i))
                    && tried.add(i)
                    && (owner == null || assign(owner, values, owners, tried))) {
                owners.put(i, pattern);
                return true;
            }
        }
        return false;
    }
}
