package io.antiphon.apla;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A component of an APLA document, such as Speech or Selector, with its {@code when} condition and its bindings. */
record AplaComponent(AplaExpression when, List<Binding> bindings, Body body) {

    /** A variable that is visible in the component and its children. */
    record Binding(String name, AplaExpression value) {}

    sealed interface Body {}

    /** A Speech component. */
    record SpeechContent(AplaExpression content, AplaExpression contentType) implements Body {}

    record Audio(AplaExpression source) implements Body {}

    record Silence(AplaExpression milliseconds) implements Body {}

    /**
     * A Sequencer. It renders all its items or, if it has data, the first matching item for each element of the data.
     */
    record Sequence(List<AplaComponent> items, @Nullable AplaExpression data) implements Body {}

    /** A Selector. It renders one of its items, for one element of the data. */
    record Selection(List<AplaComponent> items, @Nullable AplaExpression data, boolean randomItem, boolean randomData)
            implements Body {}

    /** A use of a composition that the document defines. */
    record CompositionCall(String name, Map<String, AplaExpression> arguments) implements Body {}

    /** A composition or the main template. It renders the first of its items whose condition is true. */
    record Composition(List<Binding> parameters, List<AplaComponent> items) {}
}
