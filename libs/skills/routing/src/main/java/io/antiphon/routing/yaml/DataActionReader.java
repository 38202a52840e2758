package io.antiphon.routing.yaml;

import io.antiphon.routing.router.RoutedTurn;
import io.antiphon.routing.router.RoutingException;
import io.antiphon.sdk.Data;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Reads a handler's {@code with}, {@code set}, {@code add}, {@code remove} and {@code count}, in that order. */
final class DataActionReader {

    private static final Pattern PATH = Pattern.compile("(user|conversation|skill)\\.(\\p{L}[\\p{L}\\p{N}_]*)");

    private record DataPath(String scope, String name) {

        Data in(RoutedTurn routedTurn) {
            return switch (scope) {
                case "user" -> routedTurn.context().userData();
                case "skill" -> routedTurn.context().skillData();
                default -> routedTurn.context().conversationData();
            };
        }
    }

    private DataActionReader() {}

    static List<YamlActionReader.ActionPart> variables(SourceNode handler, SkillYamlReferenceChecker references) {
        var parts = new ArrayList<YamlActionReader.ActionPart>();
        handler.get("with").expectObject().fields().forEach((name, node) -> {
            JsonTemplate jsonTemplate = references.shape(node);
            references.declareVariable(name);
            parts.add((step, routedTurn) -> {
                JsonNode value = jsonTemplate.fill(routedTurn.variables());
                routedTurn.data().put(name, value);
                return step.with(name, value);
            });
        });
        return parts;
    }

    static List<YamlActionReader.ActionPart> changes(SourceNode handler, SkillYamlReferenceChecker references) {
        var parts = new ArrayList<YamlActionReader.ActionPart>();
        handler.get("set").expectObject().fields().forEach((path, node) -> {
            JsonTemplate value = references.shape(node);
            parseDataPath(path, node)
                    .ifPresent(dataPath -> parts.add(sideEffect(routedTurn ->
                            dataPath.in(routedTurn).put(dataPath.name(), value.fill(routedTurn.variables())))));
        });
        handler.get("add").expectObject().fields().forEach((path, node) -> {
            JsonTemplate value = references.shape(node);
            if (node.isList() || node.isObject()) {
                node.error(
                        "Only a number can be added.",
                        "To make a list longer, set it to \"{{%s + [item]}}\".".formatted(path));
            }
            parseDataPath(path, node)
                    .ifPresent(dataPath -> parts.add(sideEffect(routedTurn -> dataPath.in(routedTurn)
                            .add(
                                    dataPath.name(),
                                    TemplateValues.number(value.fill(routedTurn.variables()))
                                            .orElseThrow(() ->
                                                    new RoutingException("At %s, what is added to %s is not a number."
                                                            .formatted(node.location(), path)))))));
        });
        handler.get("remove")
                .oneOrMany()
                .forEach(node -> parseDataPath(node.text().orElse(""), node)
                        .ifPresent(dataPath -> parts.add(
                                sideEffect(routedTurn -> dataPath.in(routedTurn).remove(dataPath.name())))));
        handler.get("count")
                .oneOrMany()
                .forEach(node ->
                        node.text().ifPresent(name -> parts.add(sideEffect(routedTurn -> routedTurn.count(name)))));
        return parts;
    }

    static YamlActionReader.ActionPart sideEffect(Consumer<RoutedTurn> change) {
        return (step, routedTurn) -> {
            change.accept(routedTurn);
            return step;
        };
    }

    private static Optional<DataPath> parseDataPath(String path, SourceNode node) {
        Matcher parts = PATH.matcher(path);
        if (!parts.matches()) {
            node.error(
                    "\"%s\" is not a valid data path.".formatted(path),
                    "Write user.NAME, conversation.NAME or skill.NAME, with no further dots. For a value that lasts only this turn, use \"with\".");
            return Optional.empty();
        }
        return Optional.of(new DataPath(parts.group(1), parts.group(2)));
    }
}
