package io.antiphon.cli.nlu;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * An utterance with its expected intent and slots. It is one line of a label file.
 *
 * @param slots the name and the text of each marked slot
 */
record LabelledUtterance(String intent, String text, List<Map.Entry<String, String>> slots) {

    private static final Pattern MARK = Pattern.compile("\\[\\s*+([^\\[\\]:\\s]++)\\s*+:\\s*+([^\\[\\]]*+)]");

    /** Parses text in which slots are marked as {@code [size : large]}. */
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
