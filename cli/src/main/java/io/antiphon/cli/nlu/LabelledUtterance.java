package io.antiphon.cli.nlu;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One line of a labelled file.
 *
 * @param slots the name of each slot that is marked, with its words
 */
record LabelledUtterance(String intent, String text, List<Map.Entry<String, String>> slots) {

    private static final Pattern MARK = Pattern.compile("\\[\\s*+([^\\[\\]:\\s]++)\\s*+:\\s*+([^\\[\\]]*+)]");

    /** From text in which slots are marked as {@code [size : large]}. */
    static LabelledUtterance parse(String intent, String marked) {
        return new LabelledUtterance(
                intent,
                MARK.matcher(marked).replaceAll("$2"),
                MARK.matcher(marked)
                        .results()
                        .map(mark -> Map.entry(mark.group(1), mark.group(2).strip()))
                        .toList());
    }
}
