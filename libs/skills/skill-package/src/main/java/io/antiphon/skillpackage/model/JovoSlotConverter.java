package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.skillpackage.amazonnames.AmazonNames;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.SourceValue;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;

/** Converts the inputs (Jovo 3) or entities (Jovo 4) of intents to Alexa's slots. */
final class JovoSlotConverter {

    private static final UnknownFieldChecker ENTITY = UnknownFieldChecker.of("name", "type", "values", "alexa");
    private static final UnknownFieldChecker TYPE = UnknownFieldChecker.of("name", "values", "alexa");
    private static final String FREE_TEXT = "AMAZON.SearchQuery";

    private final List<SourceNode> types = new ArrayList<>();
    private final Set<String> typeNames = new HashSet<>();

    JovoSlotConverter(List<SourceNode> declaredTypes) {
        for (SourceNode type : declaredTypes) {
            TYPE.warnOfTypos(type).get("name").text().ifPresent(typeNames::add);
            types.add(JovoModelConverter.withAlexaOverrides(
                    type, Map.of("name", type.get("name"), "values", type.get("values"))));
        }
    }

    /** Returns the declared types, and the types of the slots converted so far that list their values inline. */
    List<SourceNode> types() {
        return types;
    }

    List<SourceNode> convertSlots(SourceNode intent, SourceNode phrases) {
        var slots = new ArrayList<SourceNode>();
        var names = new HashSet<String>();
        for (SourceNode entity :
                JovoModelConverter.asNamedList(intent.get("entities").or(intent.get("inputs")))) {
            ENTITY.warnOfTypos(entity).get("name").text().ifPresent(names::add);
            slots.add(JovoModelConverter.withAlexaOverrides(
                    entity, Map.of("name", entity.get("name"), "type", convertType(intent, entity))));
        }
        for (SourceNode phrase : phrases.items()) {
            addImplicitSlots(phrase, names, slots);
        }
        return slots;
    }

    private SourceNode convertType(SourceNode intent, SourceNode entity) {
        SourceNode type = entity.get("type");
        if (type.has("alexa") || entity.get("alexa").has("type")) {
            return type.get("alexa");
        }
        if (!type.isPresent()) {
            return entity.has("values") ? defineInlineType(intent, entity) : type;
        }
        List<String> written = (type.isObject() ? List.copyOf(type.fields().values()) : List.of(type))
                .stream().flatMap(node -> node.text().stream()).toList();
        Optional<String> found = written.stream()
                .filter(typeNames::contains)
                .findFirst()
                .or(() -> written.stream()
                        .flatMap(name -> AmazonNames.equivalentSlotType(name.toLowerCase(Locale.ROOT)).stream())
                        .findFirst());
        if (found.isPresent()) {
            return JovoModelConverter.textNode(type, found.get());
        }
        if (!type.isObject() && written.stream().noneMatch(JovoSlotConverter::isOfAnotherPlatform)) {
            return type;
        }
        type.warn(
                "The type %s belongs to another platform, so the slot accepts any text."
                        .formatted(quote(String.join(", ", written))),
                "Add an \"alexa\" type to the slot.");
        return JovoModelConverter.textNode(type, FREE_TEXT);
    }

    private SourceNode defineInlineType(SourceNode intent, SourceNode entity) {
        SourceNode name = JovoModelConverter.textNode(
                entity,
                intent.get("name").text().orElse("") + "_"
                        + entity.get("name").text().orElse(""));
        types.add(entity.withValue(new SourceValue.ObjectValue(Map.of("name", name, "values", entity.get("values")))));
        return name;
    }

    /**
     * Adds the slots that a phrase uses without declaring them. NLP.js allows that for its built-in entities, and
     * numbers them if a phrase has several, as in <code>{number_1}</code>.
     */
    private static void addImplicitSlots(SourceNode phrase, Set<String> declared, List<SourceNode> slots) {
        Matcher braces = SampleUtterance.BRACES.matcher(phrase.text().orElse(""));
        while (braces.find()) {
            String name = SampleUtterance.slotName(braces.group(1));
            String type = AmazonNames.equivalentSlotType("nlpjs:" + name.replaceFirst("_\\d++$", ""))
                    .orElse(null);
            if (type != null && declared.add(name)) {
                phrase.warn(
                        "The slot %s is not declared, and is read as %s.".formatted(quote(name), type),
                        "Declare it among the intent's entities.");
                slots.add(phrase.withValue(new SourceValue.ObjectValue(Map.of(
                        "name",
                        JovoModelConverter.textNode(phrase, name),
                        "type",
                        JovoModelConverter.textNode(phrase, type)))));
            }
        }
    }

    private static boolean isOfAnotherPlatform(String type) {
        return type.matches("(@sys\\.|actions\\.type\\.|snips/|regex:).*");
    }
}
