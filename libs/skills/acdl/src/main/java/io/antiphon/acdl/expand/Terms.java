package io.antiphon.acdl.expand;

import static io.antiphon.acdl.program.Term.Constant.NOTHING;

import io.antiphon.acdl.check.Symbol;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Response;
import io.antiphon.acdl.program.Term;
import io.antiphon.acdl.syntax.FaultException;
import io.antiphon.acdl.syntax.Place;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Takes terms apart. What is not of the kind that is needed throws {@link FaultException}. */
final class Terms {

    private Terms() {}

    static <T> T asset(Term term, Class<T> kind, Place at) {
        if (term instanceof Term.Asset(Object value) && kind.isInstance(value)) {
            return kind.cast(value);
        }
        throw unknown(at);
    }

    static <T> Optional<T> assetIfAny(Term term, Class<T> kind, Place at) {
        return term.equals(NOTHING) ? Optional.empty() : Optional.of(asset(term, kind, at));
    }

    static List<Term> items(Term term, Place at) {
        if (term instanceof Term.Items || term.equals(NOTHING)) {
            return term.parts();
        }
        throw unknown(at);
    }

    static Term.Fields fields(Term term, Place at) {
        if (term instanceof Term.Fields fields) {
            return fields;
        }
        throw unknown(at);
    }

    static Term.Text text(Term term, Place at) {
        return switch (term) {
            case Term.Text text -> text;
            case Term.Constant(JsonNode value) when value.isString() -> new Term.Text(value.stringValue(), at);
            default -> throw unknown(at);
        };
    }

    static Locale locale(Term item, Place at) {
        return Locale.forLanguageTag(text(item, at).value().replace('_', '-'));
    }

    static Set<Locale> locales(Term list, Place at) {
        return items(list, at).stream()
                .map(item -> locale(item, at))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** As far as it can be told by now. */
    static Term member(Term owner, String name) {
        return switch (owner) {
            case Term.Fields fields -> fields.get(name);
            case Term.Constant any -> NOTHING;
            case Term.Asset(Symbol.OfFunction function) -> new Term.Asset(new Parameter(function.name(), ""));
            case Term.Asset(Parameter whole)
            when !whole.name().isEmpty() && !whole.name().endsWith(".") ->
                new Term.Asset(new Parameter(whole.owner(), whole.name() + "."));
            case Term.Asset(Parameter start) -> new Term.Asset(new Parameter(start.owner(), start.name() + name));
            case Term.Asset(Response both) ->
                new Term.Asset(
                        name.equals("apl")
                                ? new Response(List.of(), both.displays())
                                : new Response(both.speech(), List.of()));
            case Term.Conditional either ->
                conditional(either.condition(), member(either.then(), name), member(either.otherwise(), name));
            case Term.Returned returned ->
                returned(
                        returned.dialog(),
                        returned.bySample().stream()
                                .map(each -> member(each, name))
                                .toList());
            default -> new Term.Member(owner, name);
        };
    }

    static Term conditional(Term condition, Term then, Term otherwise) {
        return then.equals(otherwise) ? then : new Term.Conditional(condition, then, otherwise);
    }

    static Term returned(String dialog, List<Term> bySample) {
        return bySample.isEmpty()
                ? NOTHING
                : bySample.stream().allMatch(bySample.getFirst()::equals)
                        ? bySample.getFirst()
                        : new Term.Returned(dialog, bySample);
    }

    private static FaultException unknown(Place at) {
        return new FaultException(
                at,
                "This needs a value that is known before the conversation, and one of its arguments is nothing or depends on how that goes.",
                "Give it a name that is declared outside any sample, or put each case in a sample of its own.");
    }
}
