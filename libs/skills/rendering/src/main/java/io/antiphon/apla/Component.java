package io.antiphon.apla;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a document. */
record Component(Expression when, List<Binding> bindings, Body body) {

    /** A name that holds for the component and all within it. */
    record Binding(String name, Expression value) {}

    sealed interface Body {}

    record Words(Expression content, Expression contentType) implements Body {}

    record Audio(Expression source) implements Body {}

    record Silence(Expression milliseconds) implements Body {}

    /** All of its items, or one of them for each item of the data. */
    record Sequence(List<Component> items, @Nullable Expression data) implements Body {}

    /** One of its items, for one item of the data. */
    record Selection(List<Component> items, @Nullable Expression data, boolean randomItem, boolean randomData)
            implements Body {}

    /** A composition that the document defines. */
    record Use(String name, Map<String, Expression> arguments) implements Body {}

    /** The first of its items that applies. */
    record Composition(List<Binding> parameters, List<Component> items) {}
}
