package io.antiphon.schemas;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import com.networknt.schema.regex.RegularExpression;

/**
 * Compiles a schema's regular expressions with RE2. Its matching time is linear in the size of the text and of the
 * pattern, so an uploaded pattern cannot run for long.
 */
final class SchemaPatternCompiler {
    private static final int MAX_EXPANDED_LENGTH = 10_000;
    private static final Pattern REPEAT = Pattern.compile("\\{(?:\\d*,)?(\\d{1,4}),?\\}");

    private SchemaPatternCompiler() {}

    static RegularExpression compile(String regex) {
        if (expandedLength(regex) > MAX_EXPANDED_LENGTH) {
            throw new PatternSyntaxException(
                    "over " + MAX_EXPANDED_LENGTH + " characters with its repetitions expanded");
        }
        Pattern pattern = Pattern.compile(regex);
        return text -> pattern.matcher(text).find();
    }

    /**
     * Estimates the pattern's length with its repetitions expanded. The estimate is never too low, because it assumes
     * that a repeated group contains everything before it.
     */
    private static double expandedLength(String regex) {
        double size = 0;
        int end = 0;
        for (Matcher repeat = REPEAT.matcher(regex); repeat.find(); end = repeat.end()) {
            int times = Math.max(1, Integer.parseInt(repeat.group(1)));
            size += repeat.start() - end;
            boolean ofAGroup = regex.startsWith(")", repeat.start() - 1) || regex.startsWith("\\E", repeat.start() - 2);
            size = ofAGroup ? size * times : size + times;
        }
        return size + regex.length() - end;
    }
}
