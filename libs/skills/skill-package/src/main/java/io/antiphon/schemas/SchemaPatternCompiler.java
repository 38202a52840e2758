package io.antiphon.schemas;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import com.networknt.schema.regex.RegularExpression;

/** Compiles a schema's patterns with RE2, which takes time in proportion to the text and the pattern's size. */
final class SchemaPatternCompiler {
    private static final int MAX_EXPANDED_LENGTH = 10_000;
    private static final Pattern REPEAT = Pattern.compile("\\{(?:\\d*,)?(\\d{1,4}),?\\}");

    private SchemaPatternCompiler() {}

    static RegularExpression compile(String regex) {
        if (expandedLength(regex) > MAX_EXPANDED_LENGTH) {
            throw new PatternSyntaxException(
                    "over " + MAX_EXPANDED_LENGTH + " characters once its repeats are written out");
        }
        Pattern pattern = Pattern.compile(regex);
        return text -> pattern.matcher(text).find();
    }

    /** Never too low: it takes a repeated group to hold all that comes before it. */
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
