package io.antiphon.acdl.expand;

import static io.antiphon.acdl.check.Type.Variable.UNKNOWN;
import static io.antiphon.acdl.program.Term.Constant.NOTHING;

import io.antiphon.acdl.check.Code;
import io.antiphon.acdl.check.Type;
import io.antiphon.acdl.check.Types;
import io.antiphon.acdl.program.Event;
import io.antiphon.acdl.program.Localised;
import io.antiphon.acdl.program.Response;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.acdl.program.Term;
import io.antiphon.acdl.syntax.FaultException;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.apla.AudioDocument;
import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.JsonFile;
import io.antiphon.skillpackage.Node;
import io.antiphon.interactionmodel.Sample;
import io.antiphon.skillpackage.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes events and responses. Each document is read once, and only if something uses it. */
final class Assets {

    private final AcdlFiles files;
    private final Findings findings;
    private final Map<String, Response> documents = new HashMap<>();

    Assets(AcdlFiles files, Findings findings) {
        this.files = files;
        this.findings = findings;
    }

    /** A response, if the fields make one. */
    static Term of(Term.Fields fields, Place at) {
        if (!fields.type().equals("MultiModalResponse")) {
            return fields;
        }
        Response spoken = Terms.asset(fields.get("apla"), Response.class, at);
        return new Term.Asset(Terms.assetIfAny(fields.get("apl"), Response.class, at)
                .map(spoken::and)
                .orElse(spoken));
    }

    static Term within(Set<Locale> locales, Term term) {
        return locales.isEmpty()
                ? term
                : switch (term) {
                    case Term.Asset(Event event) ->
                        new Term.Asset(new Event(
                                event.at(), event.names(), event.fields(), Localised.within(locales, event.samples())));
                    case Term.Asset(Response response) -> new Term.Asset(response.within(locales));
                    case Term.Variations variations ->
                        new Term.Variations(Localised.within(locales, variations.values()));
                    default -> new Term.Variations(List.of(new Localised<>(locales, term)));
                };
    }

    static Term variations(List<Term> terms, Place at) {
        return switch (terms.isEmpty() ? NOTHING : terms.getFirst()) {
            case Term.Asset(Response first) ->
                new Term.Asset(terms.stream()
                        .map(term -> Terms.asset(term, Response.class, at))
                        .reduce(first, Response::and));
            case Term.Asset(Event first) -> {
                List<Event> events = terms.stream()
                        .map(term -> Terms.asset(term, Event.class, at))
                        .toList();
                var fields = new LinkedHashMap<String, SlotShape>();
                events.forEach(event -> fields.putAll(event.fields()));
                // The empty name is for the declaration to fill in.
                yield new Term.Asset(new Event(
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
                new Term.Variations(terms.stream()
                        .flatMap(term -> term instanceof Term.Variations more
                                ? more.values().stream()
                                : Stream.of(Localised.everywhere(term)))
                        .toList());
        };
    }

    /** An event is known by the first name that it is given. */
    Term named(Term term, String name) {
        return term instanceof Term.Asset(Event event)
                        && event.names().getFirst().isEmpty()
                ? new Term.Asset(new Event(
                        event.at(),
                        Stream.concat(Stream.of(name), event.names().stream().skip(1))
                                .toList(),
                        event.fields(),
                        event.samples()))
                : term;
    }

    Event event(Term utterances, Code.Call call) {
        Type type = call.result().parts().findFirst().orElse(UNKNOWN);
        Map<String, SlotShape> fields = Actions.slots(type);
        var samples = new ArrayList<Localised<Sample>>();
        List<Localised<Term>> lists = utterances instanceof Term.Variations several
                ? several.values()
                : List.of(Localised.everywhere(utterances));
        for (Localised<Term> list : lists) {
            Terms.items(list.value(), call.at())
                    .forEach(item -> sample(Terms.text(item, call.at()), type, fields.keySet())
                            .ifPresent(sample -> samples.add(new Localised<>(list.locales(), sample))));
        }
        return new Event(call.at(), List.of(""), fields, samples);
    }

    Event touch(Place at) {
        findings.add(at.warning(
                "Touch events do not reach the dialogs. Alexa.Presentation.APL.UserEvent goes to the skill's handlers.",
                "Have its handler send Dialog.DelegateRequest."));
        return new Event(at, List.of(""), Map.of(), List.of());
    }

    Response responseAt(Term.Text path, boolean spoken) {
        return response(
                files.document(path.at().file(), path.value())
                        .orElseThrow(
                                () -> new FaultException(
                                        path.at(),
                                        "There is no document at %s.".formatted(Wording.quotePath(path.value())),
                                        "Give the path of a JSON file, or of a folder with a document.json, from this file or from the skill package.")),
                spoken);
    }

    Response response(String path, boolean spoken) {
        String name = path.replaceFirst("(/document)?\\.json$", "").replaceFirst("(?s).*/", "");
        return documents.computeIfAbsent(
                spoken + path,
                any -> JsonFile.read(files.all(), path, findings)
                        .map(root -> spoken
                                ? new Response(
                                        List.of(Localised.everywhere(
                                                new Response.Document<>(name, path, AudioDocument.read(root)))),
                                        List.of())
                                : new Response(
                                        List.of(),
                                        List.of(Localised.everywhere(
                                                new Response.Document<>(name, path, root.toJson())))))
                        .orElse(new Response(List.of(), List.of())));
    }

    private Optional<Sample> sample(Term.Text text, Type type, Set<String> slots) {
        Place at = text.at();
        // In "{toppings[0]} and {toppings[1]}" both are the one slot.
        Sample sample = Sample.parse(
                Node.tidy(text.value()).replaceAll("\\[\\d+]\\s*}", "}").replace("${", "{"), at.file(), at.line());
        if (sample.parts().stream()
                .anyMatch(part -> part instanceof Sample.Words(String words) && words.matches(".*[{}].*"))) {
            findings.add(at.error("The utterance has a brace without its partner.", "Write each slot as {name}."));
            return Optional.empty();
        }
        List<String> unknown =
                sample.slots().stream().filter(slot -> !slots.contains(slot)).toList();
        // If its type is unknown, that may have had its error.
        if (!type.equals(UNKNOWN) || !findings.hasErrors()) {
            unknown.forEach(slot -> findings.add(
                    Types.fields(type).containsKey(slot)
                            ? at.error(
                                    "Users cannot say a value for %s.".formatted(Wording.quote(slot)),
                                    "Give the field a slot type, or a list of one.")
                            : at.error(
                                    "The utterance has the slot %s, and the event's type has no such field."
                                            .formatted(Wording.quote(slot)),
                                    findings.didYouMean(slot, slots)
                                            + (slots.isEmpty()
                                                    ? "Name the type as in utterances<Trip>(…), and declare the field there."
                                                    : "Declare it, or use one of: " + String.join(", ", slots)
                                                            + "."))));
        }
        return Optional.of(sample)
                .filter(any -> unknown.isEmpty() && !sample.parts().isEmpty());
    }
}
