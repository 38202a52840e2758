package io.antiphon.cli.code.check;

import io.antiphon.cli.code.SkillSourceFiles;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text of a source file without the comments that start a line. Line numbers are preserved. */
record SearchableSource(Path file, String code) {
    private static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t]*+(?:(?://|#).*|/\\*(?s:.*?)\\*/)");

    static SearchableSource of(Path file) {
        return new SearchableSource(
                file,
                COMMENT.matcher(SkillSourceFiles.readText(file))
                        .replaceAll(comment -> comment.group().replaceAll("[^\\n]", "")));
    }

    Stream<MatchResult> matches(Pattern pattern) {
        return pattern.matcher(code).results();
    }

    int line(MatchResult match) {
        return 1
                + (int) code.chars().limit(match.start()).filter(c -> c == '\n').count();
    }
}
