package io.antiphon.apla;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a document. */
record AplaComponent(AplaExpression when, List<Binding> bindings, Body body) {

    /** A name that holds for the component and all within it. */
    record Binding(String name, AplaExpression value) {}

    sealed interface Body {}

    record Words(AplaExpression content, AplaExpression contentType) implements Body {}

    record Audio(AplaExpression source) implements Body {}

    record Silence(AplaExpression milliseconds) implements Body {}

    /** All of its items, or one of them for each item of the data. */
    record Sequence(List<AplaComponent> items, @Nullable AplaExpression data) implements Body {}

    /** One of its items, for one item of the data. */
    record Selection(List<AplaComponent> items, @Nullable AplaExpression data, boolean randomItem, boolean randomData)
            implements Body {}

    /** A composition that the document defines. */
    record CompositionCall(String name, Map<String, AplaExpression> arguments) implements Body {}

    /** The first of its items that applies. */
    record Composition(List<Binding> parameters, List<AplaComponent> items) {}
}
