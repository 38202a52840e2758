package io.antiphon.flow.script;

import io.antiphon.flow.routing.FlowException;
import io.antiphon.flow.routing.Run;
import io.antiphon.sdk.Data;
import io.antiphon.skillpackage.Node;
import io.antiphon.templates.Shape;
import io.antiphon.templates.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Reads a handler's {@code with}, {@code set}, {@code add}, {@code remove} and {@code count}, in that order. */
final class DataChanges {

    private static final Pattern PATH = Pattern.compile("(user|conversation|skill)\\.(\\p{L}[\\p{L}\\p{N}_]*)");

    private record Place(String scope, String name) {

        Data in(Run run) {
            return switch (scope) {
                case "user" -> run.context().userData();
                case "skill" -> run.context().skillData();
                default -> run.context().conversationData();
            };
        }
    }

    private DataChanges() {}

    static List<ActionReader.Part> variables(Node handler, References references) {
        var parts = new ArrayList<ActionReader.Part>();
        handler.get("with").object().fields().forEach((name, node) -> {
            Shape shape = references.shape(node);
            references.give(name);
            parts.add((step, run) -> {
                JsonNode value = shape.fill(run.variables());
                run.data().put(name, value);
                return step.with(name, value);
            });
        });
        return parts;
    }

    static List<ActionReader.Part> changes(Node handler, References references) {
        var parts = new ArrayList<ActionReader.Part>();
        handler.get("set").object().fields().forEach((path, node) -> {
            Shape value = references.shape(node);
            place(path, node)
                    .ifPresent(place ->
                            parts.add(doing(run -> place.in(run).put(place.name(), value.fill(run.variables())))));
        });
        handler.get("add").object().fields().forEach((path, node) -> {
            Shape value = references.shape(node);
            if (node.isList() || node.isObject()) {
                node.error(
                        "Only a number can be added.",
                        "To make a list longer, set it to \"{{%s + [item]}}\".".formatted(path));
            }
            place(path, node)
                    .ifPresent(place -> parts.add(doing(run -> place.in(run)
                            .add(
                                    place.name(),
                                    Values.number(value.fill(run.variables()))
                                            .orElseThrow(() ->
                                                    new FlowException("At %s, what is added to %s is not a number."
                                                            .formatted(node.place(), path)))))));
        });
        handler.get("remove")
                .oneOrMany()
                .forEach(node -> place(node.text().orElse(""), node)
                        .ifPresent(place -> parts.add(doing(run -> place.in(run).remove(place.name())))));
        handler.get("count")
                .oneOrMany()
                .forEach(node -> node.text().ifPresent(name -> parts.add(doing(run -> run.count(name)))));
        return parts;
    }

    static ActionReader.Part doing(Consumer<Run> change) {
        return (step, run) -> {
            change.accept(run);
            return step;
        };
    }

    private static Optional<Place> place(String path, Node node) {
        Matcher parts = PATH.matcher(path);
        if (!parts.matches()) {
            node.error(
                    "\"%s\" is no place for data.".formatted(path),
                    "Write user.NAME, conversation.NAME or skill.NAME, with no further dots. For this turn alone, use \"with\".");
            return Optional.empty();
        }
        return Optional.of(new Place(parts.group(1), parts.group(2)));
    }
}
