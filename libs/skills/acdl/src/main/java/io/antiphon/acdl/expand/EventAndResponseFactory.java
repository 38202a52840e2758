package io.antiphon.acdl.expand;

import static io.antiphon.acdl.check.AcdlType.Variable.UNKNOWN;
import static io.antiphon.acdl.program.RuntimeTerm.Constant.NOTHING;

import io.antiphon.acdl.check.AcdlType;
import io.antiphon.acdl.check.CheckedExpression;
import io.antiphon.acdl.check.TypeRules;
import io.antiphon.acdl.program.AcdlResponse;
import io.antiphon.acdl.program.Localized;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.acdl.program.UtteranceEvent;
import io.antiphon.acdl.syntax.AcdlCompileException;
import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.apla.AplaDocument;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.FindingText;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.skillpackage.source.SourceNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Creates events and responses from their ACDL declarations. Each document is read once, and only if something uses it.
 */
final class EventAndResponseFactory {

    private final AcdlFileLocator files;
    private final FindingCollector findings;
    private final Map<String, AcdlResponse> documents = new HashMap<>();

    EventAndResponseFactory(AcdlFileLocator files, FindingCollector findings) {
        this.files = files;
        this.findings = findings;
    }

    /** Converts a {@code MultiModalResponse} object to a response. Any other object is returned unchanged. */
    static RuntimeTerm asResponseIfMultiModal(RuntimeTerm.Fields fields, SourcePosition at) {
        if (!fields.type().equals("MultiModalResponse")) {
            return fields;
        }
        AcdlResponse spoken = CompileTimeTermReader.asset(fields.get("apla"), AcdlResponse.class, at);
        return new RuntimeTerm.Asset(CompileTimeTermReader.optionalAsset(fields.get("apl"), AcdlResponse.class, at)
                .map(spoken::merge)
                .orElse(spoken));
    }

    static RuntimeTerm restrictToLocales(Set<Locale> locales, RuntimeTerm term) {
        return locales.isEmpty()
                ? term
                : switch (term) {
                    case RuntimeTerm.Asset(UtteranceEvent event) ->
                        new RuntimeTerm.Asset(new UtteranceEvent(
                                event.at(),
                                event.names(),
                                event.fields(),
                                Localized.restrictTo(locales, event.samples())));
                    case RuntimeTerm.Asset(AcdlResponse response) ->
                        new RuntimeTerm.Asset(response.restrictTo(locales));
                    case RuntimeTerm.Variations variations ->
                        new RuntimeTerm.Variations(Localized.restrictTo(locales, variations.values()));
                    default -> new RuntimeTerm.Variations(List.of(new Localized<>(locales, term)));
                };
    }

    static RuntimeTerm variations(List<RuntimeTerm> terms, SourcePosition at) {
        return switch (terms.isEmpty() ? NOTHING : terms.getFirst()) {
            case RuntimeTerm.Asset(AcdlResponse first) ->
                new RuntimeTerm.Asset(terms.stream()
                        .map(term -> CompileTimeTermReader.asset(term, AcdlResponse.class, at))
                        .reduce(first, AcdlResponse::merge));
            case RuntimeTerm.Asset(UtteranceEvent first) -> {
                List<UtteranceEvent> events = terms.stream()
                        .map(term -> CompileTimeTermReader.asset(term, UtteranceEvent.class, at))
                        .toList();
                var fields = new LinkedHashMap<String, SlotShape>();
                events.forEach(event -> fields.putAll(event.fields()));
                // The empty name is replaced later by the name of the declaration.
                yield new RuntimeTerm.Asset(new UtteranceEvent(
                        at,
                        Stream.concat(Stream.of(""), events.stream().flatMap(event -> event.names().stream()))
                                .distinct()
                                .toList(),
                        fields,
                        events.stream()
                                .flatMap(event -> event.samples().stream())
                                .distinct()
                                .toList()));
            }
            default ->
                new RuntimeTerm.Variations(terms.stream()
                        .flatMap(term -> term instanceof RuntimeTerm.Variations more
                                ? more.values().stream()
                                : Stream.of(Localized.forAllLocales(term)))
                        .toList());
        };
    }

    /** Names an event that has no name yet. An event keeps the first name that it is assigned to. */
    RuntimeTerm nameEvent(RuntimeTerm term, String name) {
        return term instanceof RuntimeTerm.Asset(UtteranceEvent event)
                        && event.names().getFirst().isEmpty()
                ? new RuntimeTerm.Asset(new UtteranceEvent(
                        event.at(),
                        Stream.concat(Stream.of(name), event.names().stream().skip(1))
                                .toList(),
                        event.fields(),
                        event.samples()))
                : term;
    }

    UtteranceEvent event(RuntimeTerm utterances, CheckedExpression.Call call) {
        AcdlType type = call.result().parts().findFirst().orElse(UNKNOWN);
        Map<String, SlotShape> fields = ActionRegistry.slotShapes(type);
        var samples = new ArrayList<Localized<SampleUtterance>>();
        List<Localized<RuntimeTerm>> lists = utterances instanceof RuntimeTerm.Variations several
                ? several.values()
                : List.of(Localized.forAllLocales(utterances));
        for (Localized<RuntimeTerm> list : lists) {
            CompileTimeTermReader.items(list.value(), call.at())
                    .forEach(item -> parseSample(CompileTimeTermReader.text(item, call.at()), type, fields.keySet())
                            .ifPresent(sample -> samples.add(new Localized<>(list.locales(), sample))));
        }
        return new UtteranceEvent(call.at(), List.of(""), fields, samples);
    }

    UtteranceEvent touchEvent(SourcePosition at) {
        findings.add(at.warning(
                "Touch events do not reach the dialogs. Alexa.Presentation.APL.UserEvent goes to the skill's handlers.",
                "To continue a dialog, send Dialog.DelegateRequest from the event's handler."));
        return new UtteranceEvent(at, List.of(""), Map.of(), List.of());
    }

    AcdlResponse responseAt(RuntimeTerm.Text path, boolean spoken) {
        return response(
                files.findDocument(path.at().file(), path.value())
                        .orElseThrow(
                                () -> new AcdlCompileException(
                                        path.at(),
                                        "There is no document at %s.".formatted(FindingText.quotePath(path.value())),
                                        "Use the path of a JSON file, or of a folder with a document.json. The path is relative to this file or to the skill package.")),
                spoken);
    }

    AcdlResponse response(String path, boolean spoken) {
        String name = path.replaceFirst("(/document)?\\.json$", "").replaceFirst("(?s).*/", "");
        return documents.computeIfAbsent(
                spoken + path,
                any -> SourceFile.read(files.all(), path, findings)
                        .map(root -> spoken
                                ? new AcdlResponse(
                                        List.of(Localized.forAllLocales(
                                                new AcdlResponse.Document<>(name, path, AplaDocument.read(root)))),
                                        List.of())
                                : new AcdlResponse(
                                        List.of(),
                                        List.of(Localized.forAllLocales(
                                                new AcdlResponse.Document<>(name, path, root.toJson())))))
                        .orElse(new AcdlResponse(List.of(), List.of())));
    }

    private Optional<SampleUtterance> parseSample(RuntimeTerm.Text text, AcdlType type, Set<String> slots) {
        SourcePosition at = text.at();
        // In "{toppings[0]} and {toppings[1]}", both references are to the same slot.
        SampleUtterance sample = SampleUtterance.parse(
                SourceNode.normalizeText(text.value())
                        .replaceAll("\\[\\d+]\\s*}", "}")
                        .replace("${", "{"),
                at.file(),
                at.line());
        if (sample.parts().stream()
                .anyMatch(part -> part instanceof SampleUtterance.Words(String words) && words.matches(".*[{}].*"))) {
            findings.add(at.error("The utterance has an unmatched brace.", "Write each slot as {name}."));
            return Optional.empty();
        }
        List<String> unknown =
                sample.slots().stream().filter(slot -> !slots.contains(slot)).toList();
        // If the type is unknown, an error may already have been reported for it.
        if (!type.equals(UNKNOWN) || !findings.hasErrors()) {
            unknown.forEach(slot -> findings.add(
                    TypeRules.fields(type).containsKey(slot)
                            ? at.error(
                                    "Users cannot say a value for %s.".formatted(FindingText.quote(slot)),
                                    "Declare the field with a slot type, or with a list of a slot type.")
                            : at.error(
                                    "The utterance has the slot %s, and the event's type has no such field."
                                            .formatted(FindingText.quote(slot)),
                                    findings.didYouMean(slot, slots)
                                            + (slots.isEmpty()
                                                    ? "Name the type as in utterances<Trip>(…), and declare the field there."
                                                    : "Declare the field, or use one of: " + String.join(", ", slots)
                                                            + "."))));
        }
        return unknown.isEmpty() && !sample.parts().isEmpty() ? Optional.of(sample) : Optional.empty();
    }
}
