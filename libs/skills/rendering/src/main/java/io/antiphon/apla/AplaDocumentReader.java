package io.antiphon.apla;

import io.antiphon.skillpackage.findings.FindingText;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.SourceValue;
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

/**
 * Reads and checks an APLA document. It parses only the properties that rendering uses, so the text of a
 * {@code description} cannot cause an error.
 */
final class AplaDocumentReader {

    private static final List<String> TYPES = List.of("Speech", "Audio", "Silence", "Sequencer", "Selector", "Mixer");
    private static final List<String> STRATEGIES =
            List.of("normal", "randomItem", "randomData", "randomItemRandomData");
    private static final List<String> KINDS_OF_RESOURCE = List.of("booleans", "numbers", "strings");
    private static final AplaExpression ALWAYS = scope -> AplaValues.of(true);

    private final SourceNode root;
    private final Set<String> compositions;

    AplaDocumentReader(SourceNode root) {
        this.root = root;
        this.compositions = root.get("compositions").expectObject().fields().keySet();
    }

    AplaDocument read() {
        SourceNode type = root.get("type");
        if (type.text().filter(name -> !name.matches("(?i)APL-?A")).isPresent()) {
            type.error(
                    "This is not a document in APL for Audio.",
                    "Set \"type\" to \"APLA\". A visual APL document belongs under response/displays/.");
            return new AplaDocument(List.of(), new AplaComponent.Composition(List.of(), List.of()), Map.of());
        }
        SourceNode main = root.get("mainTemplate");
        if (!main.has("item") && !main.has("items")) {
            main.error(
                    "The document has nothing to say.",
                    "Write it like {\"mainTemplate\": {\"item\": {\"type\": \"Speech\", \"content\": \"Hello.\"}}}.");
        }
        var defined = new HashMap<String, AplaComponent.Composition>();
        root.get("compositions").fields().forEach((name, node) -> defined.put(name, composition(node)));
        return new AplaDocument(resources(), composition(main), defined);
    }

    /** Reads the resources. A later block overrides an earlier block if its condition is true. */
    private List<AplaComponent.Binding> resources() {
        var all = new ArrayList<AplaComponent.Binding>();
        for (SourceNode block : root.get("resources").oneOrMany()) {
            AplaExpression when = when(block);
            KINDS_OF_RESOURCE.forEach(kind -> block.get(kind).fields().forEach((name, node) -> {
                AplaExpression value = expression(node);
                all.add(new AplaComponent.Binding(
                        "@" + name,
                        scope -> AplaValues.isTrue(when.evaluate(scope))
                                ? value.evaluate(scope)
                                : scope.get("@" + name)));
            }));
        }
        return all;
    }

    private AplaComponent.Composition composition(SourceNode node) {
        return new AplaComponent.Composition(bindings(node.get("parameters"), "default"), items(node));
    }

    private List<AplaComponent.Binding> bindings(SourceNode list, String valueField) {
        return list.oneOrMany().stream()
                .flatMap(each -> (each.isObject() ? each.get("name") : each)
                                .requiredText("The binding")
                                .map(name -> new AplaComponent.Binding(name, expression(each.get(valueField))))
                                .stream())
                .toList();
    }

    private List<AplaComponent> items(SourceNode parent) {
        return parent.get(parent.has("items") ? "items" : "item").oneOrMany().stream()
                .filter(SourceNode::requireObject)
                .flatMap(node ->
                        body(node)
                                .map(body -> new AplaComponent(when(node), bindings(node.get("bind"), "value"), body))
                                .stream())
                .toList();
    }

    private Optional<AplaComponent.Body> body(SourceNode node) {
        AplaExpression data = node.has("data") ? expression(node.get("data")) : null;
        return node.get("type").requiredText("The component").map(type -> switch (type) {
            case "Speech" -> speech(node);
            case "Audio" -> new AplaComponent.Audio(required(node, "source"));
            case "Silence" -> new AplaComponent.Silence(expression(node.get("duration")));
            case "Sequencer", "Sequential" -> new AplaComponent.Sequence(items(node), data);
            case "Mixer" -> {
                node.warn("SSML cannot mix sounds, so the items are played one after the other.", "Use a Sequencer.");
                yield new AplaComponent.Sequence(items(node), data);
            }
            case "RandomSelector" -> new AplaComponent.Selection(items(node), data, true, true);
            case "Selector" -> selection(node, data);
            default -> compositionCall(type, node);
        });
    }

    private AplaComponent.Body speech(SourceNode node) {
        var speechContent =
                new AplaComponent.SpeechContent(required(node, "content"), expression(node.get("contentType")));
        if (speechContent.content() instanceof AplaExpression.LiteralText(String text)
                && speechContent.contentType() instanceof AplaExpression.LiteralText(String type)
                && AplaRenderer.isSsml(type)) {
            try {
                AplaRenderer.ssml(text);
            } catch (IllegalArgumentException e) {
                node.get("content")
                        .warn("The content is spoken without its markup. " + e.getMessage(), "Correct the SSML.");
            }
        }
        return speechContent;
    }

    private AplaComponent.Body selection(SourceNode node, @Nullable AplaExpression data) {
        SourceNode field = node.get("strategy");
        String strategy = field.text().orElse("normal");
        if (!STRATEGIES.contains(strategy)) {
            field.error(
                    "There is no strategy %s.".formatted(FindingText.quote(strategy)),
                    field.didYouMean(strategy, STRATEGIES) + "Write one of %s.".formatted(STRATEGIES));
        }
        return new AplaComponent.Selection(
                items(node), data, strategy.startsWith("randomItem"), strategy.endsWith("andomData"));
    }

    private AplaComponent.Body compositionCall(String name, SourceNode node) {
        if (!compositions.contains(name)) {
            node.get("type")
                    .error(
                            "There is no component %s.".formatted(FindingText.quote(name)),
                            node.didYouMean(
                                            name,
                                            Stream.concat(TYPES.stream(), compositions.stream())
                                                    .toList())
                                    + "Write one of %s.".formatted(TYPES));
        }
        var arguments = new HashMap<String, AplaExpression>();
        for (SourceNode parameter :
                root.get("compositions").get(name).get("parameters").oneOrMany()) {
            (parameter.isObject() ? parameter.get("name") : parameter)
                    .text()
                    .filter(node::has)
                    .ifPresent(given -> arguments.put(given, expression(node.get(given))));
        }
        return new AplaComponent.CompositionCall(name, arguments);
    }

    private AplaExpression when(SourceNode node) {
        return node.has("when") ? expression(node.get("when")) : ALWAYS;
    }

    private AplaExpression required(SourceNode node, String field) {
        if (!node.has(field)) {
            node.error(
                    "The component has no \"%s\".".formatted(field), "Add \"%s\" to the component.".formatted(field));
        }
        return expression(node.get(field));
    }

    private AplaExpression expression(SourceNode node) {
        if (node.isList()) {
            List<AplaExpression> items =
                    node.items().stream().map(this::expression).toList();
            // As in APL, an expression that returns a list is spread into the list that contains it.
            List<Boolean> spread = node.items().stream()
                    .map(item -> item.value() instanceof SourceValue.Text)
                    .toList();
            return scope -> {
                ArrayNode all = AplaValues.NODES.arrayNode();
                for (int i = 0; i < items.size(); i++) {
                    JsonNode item = items.get(i).evaluate(scope);
                    scope.countSteps(1 + item.size());
                    all.addAll(spread.get(i) ? AplaValues.items(item) : List.of(item));
                }
                return all;
            };
        }
        if (node.isObject()) {
            var fields = new LinkedHashMap<String, AplaExpression>();
            node.fields().forEach((name, field) -> fields.put(name, expression(field)));
            return scope -> {
                scope.countSteps(fields.size());
                ObjectNode all = AplaValues.NODES.objectNode();
                fields.forEach((name, field) -> all.set(name, field.evaluate(scope)));
                return all;
            };
        }
        JsonNode constant = node.toJson();
        try {
            return constant.isString() ? DataBindingParser.parse(constant.stringValue()) : scope -> constant;
        } catch (AplaRenderException e) {
            node.error(String.valueOf(e.getMessage()), "Correct the expression.");
            return scope -> constant;
        }
    }
}
