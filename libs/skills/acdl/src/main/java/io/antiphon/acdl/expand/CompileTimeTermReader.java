package io.antiphon.acdl.expand;

import static io.antiphon.acdl.program.RuntimeTerm.Constant.NOTHING;

import io.antiphon.acdl.check.AcdlSymbol;
import io.antiphon.acdl.program.AcdlResponse;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.syntax.AcdlCompileException;
import io.antiphon.acdl.syntax.SourcePosition;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Reads compile-time values from terms. A term of the wrong kind causes an {@link AcdlCompileException}. */
final class CompileTimeTermReader {

    private CompileTimeTermReader() {}

    static <T> T asset(RuntimeTerm term, Class<T> kind, SourcePosition at) {
        if (term instanceof RuntimeTerm.Asset(Object value) && kind.isInstance(value)) {
            return kind.cast(value);
        }
        throw notKnownAtCompileTime(at);
    }

    static <T> Optional<T> optionalAsset(RuntimeTerm term, Class<T> kind, SourcePosition at) {
        return term.equals(NOTHING) ? Optional.empty() : Optional.of(asset(term, kind, at));
    }

    static List<RuntimeTerm> items(RuntimeTerm term, SourcePosition at) {
        if (term instanceof RuntimeTerm.Items || term.equals(NOTHING)) {
            return term.parts();
        }
        throw notKnownAtCompileTime(at);
    }

    static RuntimeTerm.Fields fields(RuntimeTerm term, SourcePosition at) {
        if (term instanceof RuntimeTerm.Fields fields) {
            return fields;
        }
        throw notKnownAtCompileTime(at);
    }

    static RuntimeTerm.Text text(RuntimeTerm term, SourcePosition at) {
        return switch (term) {
            case RuntimeTerm.Text text -> text;
            case RuntimeTerm.Constant(JsonNode value)
            when value.isString() -> new RuntimeTerm.Text(value.stringValue(), at);
            default -> throw notKnownAtCompileTime(at);
        };
    }

    static Locale locale(RuntimeTerm item, SourcePosition at) {
        return Locale.forLanguageTag(text(item, at).value().replace('_', '-'));
    }

    static Set<Locale> locales(RuntimeTerm list, SourcePosition at) {
        return items(list, at).stream()
                .map(item -> locale(item, at))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns a term's member. The member is resolved at compile time where possible, or else left for run time. */
    static RuntimeTerm member(RuntimeTerm owner, String name) {
        return switch (owner) {
            case RuntimeTerm.Fields fields -> fields.get(name);
            case RuntimeTerm.Constant any -> NOTHING;
            case RuntimeTerm.Asset(AcdlSymbol.OfFunction function) ->
                new RuntimeTerm.Asset(new ActionParameter(function.name(), ""));
            case RuntimeTerm.Asset(ActionParameter whole)
            when !whole.name().isEmpty() && !whole.name().endsWith(".") ->
                new RuntimeTerm.Asset(new ActionParameter(whole.owner(), whole.name() + "."));
            case RuntimeTerm.Asset(ActionParameter start) ->
                new RuntimeTerm.Asset(new ActionParameter(start.owner(), start.name() + name));
            case RuntimeTerm.Asset(AcdlResponse both) ->
                new RuntimeTerm.Asset(
                        name.equals("apl")
                                ? new AcdlResponse(List.of(), both.displays())
                                : new AcdlResponse(both.speech(), List.of()));
            case RuntimeTerm.Conditional either ->
                conditional(either.condition(), member(either.then(), name), member(either.otherwise(), name));
            case RuntimeTerm.Returned returned ->
                returned(
                        returned.dialog(),
                        returned.bySample().stream()
                                .map(each -> member(each, name))
                                .toList());
            default -> new RuntimeTerm.Member(owner, name);
        };
    }

    static RuntimeTerm conditional(RuntimeTerm condition, RuntimeTerm then, RuntimeTerm otherwise) {
        return then.equals(otherwise) ? then : new RuntimeTerm.Conditional(condition, then, otherwise);
    }

    static RuntimeTerm returned(String dialog, List<RuntimeTerm> bySample) {
        return bySample.isEmpty()
                ? NOTHING
                : bySample.stream().allMatch(bySample.getFirst()::equals)
                        ? bySample.getFirst()
                        : new RuntimeTerm.Returned(dialog, bySample);
    }

    private static AcdlCompileException notKnownAtCompileTime(SourcePosition at) {
        return new AcdlCompileException(
                at,
                "This call needs values that are known before the conversation starts, but one of its arguments is nothing or depends on the conversation.",
                "Pass a name that is declared outside any sample, or write a separate sample for each case.");
    }
}
