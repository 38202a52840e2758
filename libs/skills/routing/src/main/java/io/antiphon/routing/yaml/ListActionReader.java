package io.antiphon.routing.yaml;

import io.antiphon.routing.router.RoutedTurn;
import io.antiphon.sdk.HouseholdList;
import io.antiphon.sdk.ListException;
import io.antiphon.sdk.Lists;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateValues;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a handler's {@code list}, which changes a household list and sets the variable {@code list}. */
final class ListActionReader {
    static final UnknownFieldChecker FIELDS = UnknownFieldChecker.of("name", "clear", "remove", "complete", "add");

    private ListActionReader() {}

    /** A plain string is the name of a list to read. */
    static YamlActionReader.ActionPart read(SourceNode node, SkillYamlReferenceChecker references) {
        Function<String, Optional<JsonTemplate>> field = name ->
                node.isObject() && node.has(name) ? Optional.of(references.shape(node.get(name))) : Optional.empty();
        Optional<JsonTemplate> name = node.isObject() ? field.apply("name") : Optional.of(references.shape(node));
        boolean clears =
                node.isObject() && FIELDS.rejectUnknown(node).get("clear").asBoolean();
        Optional<JsonTemplate> remove = field.apply("remove");
        Optional<JsonTemplate> complete = field.apply("complete");
        Optional<JsonTemplate> add = field.apply("add");
        references.declareVariable("list");
        return DataActionReader.sideEffect(routedTurn -> {
            HouseholdList list = named(
                    name.map(jsonTemplate -> ParsedAlertField.text(jsonTemplate, routedTurn)
                                    .orElseThrow(() -> new ListException("InvalidInput", "The list's name is blank.")))
                            .orElse("shopping"),
                    routedTurn.context().lists());
            if (clears) {
                list.clear();
            }
            var missing = new ArrayList<String>();
            values(remove, routedTurn).filter(value -> !list.remove(value)).forEach(missing::add);
            values(complete, routedTurn).filter(value -> !list.complete(value)).forEach(missing::add);
            values(add, routedTurn).forEach(list::add);
            routedTurn.data().put("list", Map.of("items", list.items(), "missing", missing));
        });
    }

    private static HouseholdList named(String name, Lists lists) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "shopping" -> lists.shopping();
            case "todo", "to-do" -> lists.toDo();
            default -> lists.named(name);
        };
    }

    /** Returns the values. The field may be a single value or a list, such as a slot with several values. */
    private static Stream<String> values(Optional<JsonTemplate> shape, RoutedTurn routedTurn) {
        return shape.map(given -> given.fill(routedTurn.variables())).stream()
                .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
                .map(value -> value.isNull() ? "" : TemplateValues.text(value));
    }
}
