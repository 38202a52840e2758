package io.antiphon.acdl.program;

import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.interactionmodel.SampleUtterance;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An ACDL event: a set of sample utterances that mean the same thing.
 *
 * @param names the event's own name, followed by the names of the events that it combines. The own name is empty until
 *     the event is assigned to a name
 */
public record UtteranceEvent(
        SourcePosition at,
        List<String> names,
        Map<String, SlotShape> fields,
        List<Localized<SampleUtterance>> samples) {

    public String name() {
        return names.getFirst().isEmpty() ? "utterances at " + at : names.getFirst();
    }

    /** Returns whether the event has this name, which may be given with or without its namespace. */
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
