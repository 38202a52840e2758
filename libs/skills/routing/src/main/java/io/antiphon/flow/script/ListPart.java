package io.antiphon.flow.script;

import io.antiphon.flow.routing.Run;
import io.antiphon.sdk.HouseholdList;
import io.antiphon.sdk.ListException;
import io.antiphon.sdk.Lists;
import io.antiphon.skillpackage.KnownFields;
import io.antiphon.skillpackage.Node;
import io.antiphon.templates.Shape;
import io.antiphon.templates.Values;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a handler's {@code list}, which changes a list and gives it as the variable {@code list}. */
final class ListPart {
    static final KnownFields FIELDS = KnownFields.of("name", "clear", "remove", "complete", "add");

    private ListPart() {}

    /** Text alone is the name of a list to read. */
    static ActionReader.Part read(Node node, References references) {
        Function<String, Optional<Shape>> field = name ->
                node.isObject() && node.has(name) ? Optional.of(references.shape(node.get(name))) : Optional.empty();
        Optional<Shape> name = node.isObject() ? field.apply("name") : Optional.of(references.shape(node));
        boolean clears = node.isObject() && FIELDS.require(node).get("clear").flag();
        Optional<Shape> remove = field.apply("remove");
        Optional<Shape> complete = field.apply("complete");
        Optional<Shape> add = field.apply("add");
        references.give("list");
        return DataChanges.doing(run -> {
            HouseholdList list = named(
                    name.map(shape -> Field.text(shape, run)
                                    .orElseThrow(() -> new ListException("InvalidInput", "The list's name is blank.")))
                            .orElse("shopping"),
                    run.context().lists());
            if (clears) {
                list.clear();
            }
            var missing = new ArrayList<String>();
            values(remove, run).filter(value -> !list.remove(value)).forEach(missing::add);
            values(complete, run).filter(value -> !list.complete(value)).forEach(missing::add);
            values(add, run).forEach(list::add);
            run.data().put("list", Map.of("items", list.items(), "missing", missing));
        });
    }

    private static HouseholdList named(String name, Lists lists) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "shopping" -> lists.shopping();
            case "todo", "to-do" -> lists.toDo();
            default -> lists.named(name);
        };
    }

    /** One, or a list of them, as a slot with several values gives. */
    private static Stream<String> values(Optional<Shape> shape, Run run) {
        return shape.map(given -> given.fill(run.variables())).stream()
                .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
                .map(value -> value.isNull() ? "" : Values.text(value));
    }
}
