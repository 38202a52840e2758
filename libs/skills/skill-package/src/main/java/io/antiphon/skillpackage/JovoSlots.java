package io.antiphon.skillpackage;

import io.antiphon.interactionmodel.Sample;
import static io.antiphon.skillpackage.Wording.quote;
import static java.util.stream.Collectors.toUnmodifiableMap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;

/** Turns the inputs (Jovo 3) or entities (Jovo 4) of intents into Alexa's slots. */
final class JovoSlots {

    private static final KnownFields ENTITY = KnownFields.of("name", "type", "values", "alexa");
    private static final KnownFields TYPE = KnownFields.of("name", "values", "alexa");
    private static final String FREE_TEXT = "AMAZON.SearchQuery";
    private static final Map<String, String> EQUIVALENTS = Vocabulary.lines("foreign-types.txt").stream()
            .map(line -> line.split(" +", 2))
            .collect(toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

    private final List<Node> types = new ArrayList<>();
    private final Set<String> typeNames = new HashSet<>();

    JovoSlots(List<Node> declaredTypes) {
        for (Node type : declaredTypes) {
            TYPE.checkTypos(type).get("name").text().ifPresent(typeNames::add);
            types.add(JovoModel.overridden(type, Map.of("name", type.get("name"), "values", type.get("values"))));
        }
    }

    /** The declared types, and those of the slots so far that list their values in place. */
    List<Node> types() {
        return types;
    }

    List<Node> of(Node intent, Node phrases) {
        var slots = new ArrayList<Node>();
        var names = new HashSet<String>();
        for (Node entity : JovoModel.named(intent.get("entities").or(intent.get("inputs")))) {
            ENTITY.checkTypos(entity).get("name").text().ifPresent(names::add);
            slots.add(JovoModel.overridden(entity, Map.of("name", entity.get("name"), "type", type(intent, entity))));
        }
        for (Node phrase : phrases.items()) {
            addImplicit(phrase, names, slots);
        }
        return slots;
    }

    private Node type(Node intent, Node entity) {
        Node type = entity.get("type");
        if (type.has("alexa") || entity.get("alexa").has("type")) {
            return type.get("alexa");
        }
        if (!type.isPresent()) {
            return entity.has("values") ? typeInPlace(intent, entity) : type;
        }
        List<String> written = (type.isObject() ? List.copyOf(type.fields().values()) : List.of(type))
                .stream().flatMap(node -> node.text().stream()).toList();
        Optional<String> found = written.stream()
                .filter(typeNames::contains)
                .findFirst()
                .or(() -> written.stream()
                        .flatMap(name -> equivalent(name).stream())
                        .findFirst());
        if (found.isPresent()) {
            return JovoModel.text(type, found.get());
        }
        if (!type.isObject() && written.stream().noneMatch(JovoSlots::isForeign)) {
            return type;
        }
        type.warn(
                "The type %s belongs to another platform, so the slot takes any text."
                        .formatted(quote(String.join(", ", written))),
                "Give the slot a type for \"alexa\" too.");
        return JovoModel.text(type, FREE_TEXT);
    }

    private Node typeInPlace(Node intent, Node entity) {
        Node name = JovoModel.text(
                entity,
                intent.get("name").text().orElse("") + "_"
                        + entity.get("name").text().orElse(""));
        types.add(entity.holding(new Json.Fields(Map.of("name", name, "values", entity.get("values")))));
        return name;
    }

    /** NLP.js lets a phrase name its built-in entities undeclared, numbered if there are several: {number_1}. */
    private static void addImplicit(Node phrase, Set<String> declared, List<Node> slots) {
        Matcher braces = Sample.BRACES.matcher(phrase.text().orElse(""));
        while (braces.find()) {
            String name = Sample.slotName(braces.group(1));
            String type = EQUIVALENTS.get("nlpjs:" + name.replaceFirst("_\\d++$", ""));
            if (type != null && declared.add(name)) {
                phrase.warn(
                        "The slot %s is not declared, and is read as %s.".formatted(quote(name), type),
                        "Declare it among the intent's entities.");
                slots.add(phrase.holding(new Json.Fields(
                        Map.of("name", JovoModel.text(phrase, name), "type", JovoModel.text(phrase, type)))));
            }
        }
    }

    private static Optional<String> equivalent(String type) {
        return Optional.ofNullable(EQUIVALENTS.get(type.toLowerCase(Locale.ROOT)));
    }

    private static boolean isForeign(String type) {
        return type.matches("(@sys\\.|actions\\.type\\.|snips/|regex:).*");
    }
}
