package io.antiphon.builtintypes;

import java.util.ArrayList;
import java.util.List;

/** Any one of several phrases. */
record Choice(List<Option> options, Opening opening) implements Phrase {
    record Option(Phrase phrase, Opening opening) {}

    static Phrase of(List<Phrase> phrases) {
        List<Option> options = phrases.stream()
                .map(phrase -> new Option(phrase, phrase.opening()))
                .toList();
        return new Choice(options, options.stream().map(Option::opening).reduce(Opening.NEVER, Opening::or));
    }

    @Override
    public List<Match> match(Chart chart, int at) {
        int word = chart.word(at);
        if (!opening.admits(word)) {
            return List.of();
        }
        List<Match> matches = new ArrayList<>();
        for (Option option : options) {
            if (option.opening().admits(word)) {
                matches.addAll(option.phrase().match(chart, at));
            }
        }
        return matches;
    }
}
