package io.antiphon.acdl.program;

import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.interactionmodel.SampleUtterance;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Ways to say one thing.
 *
 * @param names its own first, which is empty until it is declared, then those of the events that it is made of
 */
public record UtteranceEvent(
        SourcePosition at,
        List<String> names,
        Map<String, SlotShape> fields,
        List<Localized<SampleUtterance>> samples) {

    public String name() {
        return names.getFirst().isEmpty() ? "utterances at " + at : names.getFirst();
    }

    /** With or without its namespace. */
    public boolean hasName(String name) {
        return names.stream().anyMatch(own -> own.equals(name) || own.endsWith("." + name));
    }

    public List<SampleUtterance> samples(Locale locale) {
        return Stream.concat(
                        samples.stream()
                                .filter(sample -> sample.locales().isEmpty())
                                .map(Localized::value),
                        Localized.bestMatches(
                                samples.stream()
                                        .filter(sample -> !sample.locales().isEmpty())
                                        .toList(),
                                locale)
                                .stream())
                .toList();
    }
}
