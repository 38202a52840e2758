package io.antiphon.apla;

import io.antiphon.skillpackage.Json;
import io.antiphon.skillpackage.Node;
import io.antiphon.skillpackage.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads and checks a document. It looks only at the properties that it uses, so never at a description. */
final class DocumentReader {

    private static final List<String> TYPES = List.of("Speech", "Audio", "Silence", "Sequencer", "Selector", "Mixer");
    private static final List<String> STRATEGIES =
            List.of("normal", "randomItem", "randomData", "randomItemRandomData");
    private static final List<String> KINDS_OF_RESOURCE = List.of("booleans", "numbers", "strings");
    private static final Expression ALWAYS = scope -> Values.of(true);

    private final Node root;
    private final Set<String> compositions;

    DocumentReader(Node root) {
        this.root = root;
        this.compositions = root.get("compositions").object().fields().keySet();
    }

    AudioDocument read() {
        Node type = root.get("type");
        if (type.text().filter(name -> !name.matches("(?i)APL-?A")).isPresent()) {
            type.error(
                    "This is no document in APL for Audio.",
                    "Its type must be \"APLA\". One in APL belongs under response/displays/.");
            return new AudioDocument(List.of(), new Component.Composition(List.of(), List.of()), Map.of());
        }
        Node main = root.get("mainTemplate");
        if (!main.has("item") && !main.has("items")) {
            main.error(
                    "The document has nothing to say.",
                    "Write it like {\"mainTemplate\": {\"item\": {\"type\": \"Speech\", \"content\": \"Hello.\"}}}.");
        }
        var defined = new HashMap<String, Component.Composition>();
        root.get("compositions").fields().forEach((name, node) -> defined.put(name, composition(node)));
        return new AudioDocument(resources(), composition(main), defined);
    }

    /** A later block goes over an earlier one, if its condition holds. */
    private List<Component.Binding> resources() {
        var all = new ArrayList<Component.Binding>();
        for (Node block : root.get("resources").oneOrMany()) {
            Expression when = when(block);
            KINDS_OF_RESOURCE.forEach(kind -> block.get(kind).fields().forEach((name, node) -> {
                Expression value = expression(node);
                all.add(new Component.Binding(
                        "@" + name,
                        scope -> Values.isTrue(when.value(scope)) ? value.value(scope) : scope.get("@" + name)));
            }));
        }
        return all;
    }

    private Component.Composition composition(Node node) {
        return new Component.Composition(bindings(node.get("parameters"), "default"), items(node));
    }

    private List<Component.Binding> bindings(Node list, String valueField) {
        return list.oneOrMany().stream()
                .flatMap(each -> (each.isObject() ? each.get("name") : each)
                                .required("The binding")
                                .map(name -> new Component.Binding(name, expression(each.get(valueField))))
                                .stream())
                .toList();
    }

    private List<Component> items(Node parent) {
        return parent.get(parent.has("items") ? "items" : "item").oneOrMany().stream()
                .filter(Node::requireObject)
                .flatMap(node ->
                        body(node)
                                .map(body -> new Component(when(node), bindings(node.get("bind"), "value"), body))
                                .stream())
                .toList();
    }

    private Optional<Component.Body> body(Node node) {
        Expression data = node.has("data") ? expression(node.get("data")) : null;
        return node.get("type").required("The component").map(type -> switch (type) {
            case "Speech" -> words(node);
            case "Audio" -> new Component.Audio(required(node, "source"));
            case "Silence" -> new Component.Silence(expression(node.get("duration")));
            case "Sequencer", "Sequential" -> new Component.Sequence(items(node), data);
            case "Mixer" -> {
                node.warn("SSML cannot mix sounds, so the items are played one after the other.", "Use a Sequencer.");
                yield new Component.Sequence(items(node), data);
            }
            case "RandomSelector" -> new Component.Selection(items(node), data, true, true);
            case "Selector" -> selection(node, data);
            default -> use(type, node);
        });
    }

    private Component.Body words(Node node) {
        var words = new Component.Words(required(node, "content"), expression(node.get("contentType")));
        if (words.content() instanceof Expression.Written(String text)
                && words.contentType() instanceof Expression.Written(String type)
                && Rendering.isSsml(type)) {
            try {
                Rendering.ssml(text);
            } catch (IllegalArgumentException e) {
                node.get("content").warn("This is spoken without its markup. " + e.getMessage(), "Correct the SSML.");
            }
        }
        return words;
    }

    private Component.Body selection(Node node, @Nullable Expression data) {
        Node field = node.get("strategy");
        String strategy = field.text().orElse("normal");
        if (!STRATEGIES.contains(strategy)) {
            field.error(
                    "There is no strategy %s.".formatted(Wording.quote(strategy)),
                    field.didYouMean(strategy, STRATEGIES) + "Write one of %s.".formatted(STRATEGIES));
        }
        return new Component.Selection(
                items(node), data, strategy.startsWith("randomItem"), strategy.endsWith("andomData"));
    }

    private Component.Body use(String name, Node node) {
        if (!compositions.contains(name)) {
            node.get("type")
                    .error(
                            "There is no component %s.".formatted(Wording.quote(name)),
                            node.didYouMean(
                                            name,
                                            Stream.concat(TYPES.stream(), compositions.stream())
                                                    .toList())
                                    + "Write one of %s.".formatted(TYPES));
        }
        var arguments = new HashMap<String, Expression>();
        for (Node parameter :
                root.get("compositions").get(name).get("parameters").oneOrMany()) {
            (parameter.isObject() ? parameter.get("name") : parameter)
                    .text()
                    .filter(node::has)
                    .ifPresent(given -> arguments.put(given, expression(node.get(given))));
        }
        return new Component.Use(name, arguments);
    }

    private Expression when(Node node) {
        return node.has("when") ? expression(node.get("when")) : ALWAYS;
    }

    private Expression required(Node node, String field) {
        if (!node.has(field)) {
            node.error("The component has no \"%s\".".formatted(field), "Give it one.");
        }
        return expression(node.get(field));
    }

    private Expression expression(Node node) {
        if (node.isList()) {
            List<Expression> items = node.items().stream().map(this::expression).toList();
            // As in APL, an expression that gives a list is spread into the list that it stands in.
            List<Boolean> spread = node.items().stream()
                    .map(item -> item.value() instanceof Json.Text)
                    .toList();
            return scope -> {
                ArrayNode all = Values.NODES.arrayNode();
                for (int i = 0; i < items.size(); i++) {
                    JsonNode item = items.get(i).value(scope);
                    scope.spend(1 + item.size());
                    all.addAll(spread.get(i) ? Values.items(item) : List.of(item));
                }
                return all;
            };
        }
        if (node.isObject()) {
            var fields = new LinkedHashMap<String, Expression>();
            node.fields().forEach((name, field) -> fields.put(name, expression(field)));
            return scope -> {
                scope.spend(fields.size());
                ObjectNode all = Values.NODES.objectNode();
                fields.forEach((name, field) -> all.set(name, field.value(scope)));
                return all;
            };
        }
        JsonNode constant = node.toJson();
        try {
            return constant.isString() ? Bindings.parse(constant.stringValue()) : scope -> constant;
        } catch (RenderException e) {
            node.error(String.valueOf(e.getMessage()), "Correct it.");
            return scope -> constant;
        }
    }
}
