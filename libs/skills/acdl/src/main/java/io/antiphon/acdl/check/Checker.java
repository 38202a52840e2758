package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.Type.Variable.NOTHING;
import static io.antiphon.acdl.check.Type.Variable.UNKNOWN;
import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.syntax.Declaration;
import io.antiphon.acdl.syntax.Expression;
import io.antiphon.acdl.syntax.FaultException;
import io.antiphon.acdl.syntax.Source;
import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks all the declarations of a project. It goes on past each fault, so that one run finds them all. */
public final class Checker {

    private record Declared(Source source, Declaration declaration, Symbol symbol) {}

    private final Symbols symbols;
    private final Findings findings;
    private final Map<String, Scope> scopes = new HashMap<>();
    private final ExpressionChecker expressions;
    private final Annotations annotations;

    private Checker(Symbols symbols, Findings findings) {
        this.symbols = symbols;
        this.findings = findings;
        this.expressions = new ExpressionChecker(symbols, this::scopeOf);
        this.annotations = new Annotations(expressions);
    }

    /** Adds what the sources declare to the symbols, and gives each source's own. */
    public static Map<String, List<Symbol>> check(List<Source> sources, Symbols symbols, Findings findings) {
        return new Checker(symbols, findings)
                .check(Stream.concat(Core.SOURCES.stream(), sources.stream()).toList());
    }

    private Map<String, List<Symbol>> check(List<Source> sources) {
        var all = new ArrayList<Declared>();
        for (Source source : sources) {
            symbols.open(source.namespace());
            source.declarations()
                    .forEach(declaration -> symbols.declare(source, declaration)
                            .ifPresent(symbol -> all.add(new Declared(source, declaration, symbol))));
        }
        symbols.all().forEach(symbol -> {
            if (symbol instanceof Symbol.OfType type && type.slotType != null) {
                type.parents.add(symbols.type(Core.isNumeric(type.slotType) ? "Number" : "String"));
            }
        });
        sources.forEach(this::scopeOf);
        all.forEach(this::checkOutline);
        for (Declared each : all) {
            try {
                checkContent(each);
            } catch (FaultException e) {
                e.addTo(findings);
            }
        }
        Recursion.check(all.stream().map(Declared::symbol).toList(), findings);
        return all.stream()
                .collect(Collectors.groupingBy(
                        each -> each.source().path(), Collectors.mapping(Declared::symbol, Collectors.toList())));
    }

    private Scope scopeOf(Source source) {
        return scopes.computeIfAbsent(source.path(), path -> Scope.of(new Names(source, symbols, findings), findings));
    }

    /** All that other declarations may depend on. */
    private void checkOutline(Declared each) {
        Scope file = scopeOf(each.source());
        if (each.declaration() instanceof Declaration.OfFunction written
                && each.symbol() instanceof Symbol.OfFunction function) {
            function.signature = file.signature(written.header());
        } else if (each.declaration() instanceof Declaration.OfType written
                && each.symbol() instanceof Symbol.OfType type) {
            Scope scope = file.withVariables(written.variables());
            written.parents().forEach(parent -> inherit(type, parent, scope));
            type.fields.putAll(scope.fields(written.fields()));
            written.items().forEach(item -> type.items.add(item.text()));
            if (written.annotations().stream()
                    .anyMatch(annotation -> Annotations.nameOf(annotation).equals("catalog"))) {
                type.slotType = type.name();
            }
        }
    }

    private static void inherit(Symbol.OfType type, Expression.TypeName written, Scope scope) {
        if (scope.type(written) instanceof Type.Named parent) {
            if (Types.lineage(parent).stream()
                    .anyMatch(ancestor -> ancestor.symbol().equals(type))) {
                scope.fault(
                        written.name().at(),
                        "The type %s would extend itself.".formatted(Wording.quote(type.simpleName())),
                        "Break the circle.");
            } else {
                type.parents.add(parent);
            }
        }
    }

    private void checkContent(Declared each) {
        Scope file = scopeOf(each.source());
        if (each.declaration() instanceof Declaration.OfFunction written
                && each.symbol() instanceof Symbol.OfFunction function) {
            checkFunction(
                    written,
                    function,
                    file.withVariables(written.header().variables()).within(function));
        } else if (each.declaration() instanceof Declaration.OfType written) {
            each.symbol().annotations.addAll(annotations.check(written.annotations(), Annotations.Target.TYPE, file));
        } else if (each.symbol() instanceof Symbol.OfValue value) {
            expressions.valueOf(value);
        }
    }

    private void checkFunction(Declaration.OfFunction written, Symbol.OfFunction function, Scope outer) {
        Scope scope = outer.inner();
        for (Declaration.Variable parameter : written.header().parameters()) {
            String name = parameter.name().text();
            Type type =
                    requireNonNull(function.signature.parameters().get(name)).type();
            scope.locals().put(name, type);
            if (parameter.usual() != null) {
                function.defaults.put(
                        name,
                        expressions
                                .require(parameter.usual(), type, outer, "The default of " + Wording.quote(name))
                                .code());
            }
        }
        function.annotations.addAll(annotations.check(
                written.annotations(),
                function.isDialog() ? Annotations.Target.DIALOG : Annotations.Target.ACTION,
                scope));
        Type result = function.signature.result();
        for (Declaration.Sample sample : written.samples()) {
            Typed body = expressions.require(
                    sample.body(), result.equals(NOTHING) ? UNKNOWN : result, scope, "The sample's last statement");
            function.samples.add(new Symbol.OfFunction.Sample(
                    sample.body().at(),
                    body.code(),
                    annotations.check(sample.annotations(), Annotations.Target.SAMPLE, scope)));
        }
    }
}
