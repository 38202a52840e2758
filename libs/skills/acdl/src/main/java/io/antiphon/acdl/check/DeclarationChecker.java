package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.AcdlType.Variable.NOTHING;
import static io.antiphon.acdl.check.AcdlType.Variable.UNKNOWN;
import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.syntax.AcdlCompileException;
import io.antiphon.acdl.syntax.AcdlDeclaration;
import io.antiphon.acdl.syntax.AcdlExpression;
import io.antiphon.acdl.syntax.AcdlSourceFile;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks the names and types in all declarations of a project. It continues after each error, so that one run finds all
 * of them.
 */
public final class DeclarationChecker {

    private record Declared(AcdlSourceFile source, AcdlDeclaration declaration, AcdlSymbol symbol) {}

    private final SymbolTable symbols;
    private final FindingCollector findings;
    private final Map<String, TypeCheckScope> scopes = new HashMap<>();
    private final ExpressionChecker expressions;
    private final AnnotationChecker annotations;

    private DeclarationChecker(SymbolTable symbols, FindingCollector findings) {
        this.symbols = symbols;
        this.findings = findings;
        this.expressions = new ExpressionChecker(symbols, this::scopeOf);
        this.annotations = new AnnotationChecker(expressions);
    }

    /**
     * Adds the sources' declarations to the symbol table and checks them. Returns the declared symbols by the path of
     * their file.
     */
    public static Map<String, List<AcdlSymbol>> check(
            List<AcdlSourceFile> sources, SymbolTable symbols, FindingCollector findings) {
        return new DeclarationChecker(symbols, findings)
                .check(Stream.concat(CoreLibrary.SOURCES.stream(), sources.stream())
                        .toList());
    }

    private Map<String, List<AcdlSymbol>> check(List<AcdlSourceFile> sources) {
        var all = new ArrayList<Declared>();
        for (AcdlSourceFile source : sources) {
            symbols.openNamespace(source.namespace());
            source.declarations()
                    .forEach(declaration -> symbols.declare(source, declaration)
                            .ifPresent(symbol -> all.add(new Declared(source, declaration, symbol))));
        }
        symbols.all().forEach(symbol -> {
            if (symbol instanceof AcdlSymbol.OfType type && type.slotType != null) {
                type.parents.add(symbols.coreType(CoreLibrary.isNumeric(type.slotType) ? "Number" : "String"));
            }
        });
        sources.forEach(this::scopeOf);
        all.forEach(this::checkSignature);
        for (Declared each : all) {
            try {
                checkBody(each);
            } catch (AcdlCompileException e) {
                e.addTo(findings);
            }
        }
        RecursionChecker.check(all.stream().map(Declared::symbol).toList(), findings);
        return all.stream()
                .collect(Collectors.groupingBy(
                        each -> each.source().path(), Collectors.mapping(Declared::symbol, Collectors.toList())));
    }

    private TypeCheckScope scopeOf(AcdlSourceFile source) {
        return scopes.computeIfAbsent(
                source.path(), path -> TypeCheckScope.of(new NameResolver(source, symbols, findings), findings));
    }

    /**
     * Resolves a declaration's signature or fields. This runs for all declarations before any body is checked, because
     * other declarations depend on it.
     */
    private void checkSignature(Declared each) {
        TypeCheckScope file = scopeOf(each.source());
        if (each.declaration() instanceof AcdlDeclaration.OfFunction written
                && each.symbol() instanceof AcdlSymbol.OfFunction function) {
            function.signature = file.resolveSignature(written.header());
        } else if (each.declaration() instanceof AcdlDeclaration.OfType written
                && each.symbol() instanceof AcdlSymbol.OfType type) {
            TypeCheckScope scope = file.withVariables(written.variables());
            written.parents().forEach(parent -> inherit(type, parent, scope));
            type.fields.putAll(scope.resolveFields(written.fields()));
            written.items().forEach(item -> type.items.add(item.text()));
            if (written.annotations().stream()
                    .anyMatch(annotation -> AnnotationChecker.nameOf(annotation).equals("catalog"))) {
                type.slotType = type.name();
            }
        }
    }

    private static void inherit(AcdlSymbol.OfType type, AcdlExpression.TypeName written, TypeCheckScope scope) {
        if (scope.resolveType(written) instanceof AcdlType.Named parent) {
            if (TypeRules.selfAndSupertypes(parent).stream()
                    .anyMatch(ancestor -> ancestor.symbol().equals(type))) {
                scope.reportError(
                        written.name().at(),
                        "The type %s would extend itself.".formatted(FindingText.quote(type.simpleName())),
                        "Remove one of the parent types, so that there is no cycle.");
            } else {
                type.parents.add(parent);
            }
        }
    }

    private void checkBody(Declared each) {
        TypeCheckScope file = scopeOf(each.source());
        if (each.declaration() instanceof AcdlDeclaration.OfFunction written
                && each.symbol() instanceof AcdlSymbol.OfFunction function) {
            checkFunction(
                    written,
                    function,
                    file.withVariables(written.header().variables()).forFunction(function));
        } else if (each.declaration() instanceof AcdlDeclaration.OfType written) {
            each.symbol()
                    .annotations
                    .addAll(annotations.check(written.annotations(), AnnotationChecker.Target.TYPE, file));
        } else if (each.symbol() instanceof AcdlSymbol.OfValue value) {
            expressions.checkValue(value);
        }
    }

    private void checkFunction(
            AcdlDeclaration.OfFunction written, AcdlSymbol.OfFunction function, TypeCheckScope outer) {
        TypeCheckScope scope = outer.inner();
        for (AcdlDeclaration.Variable parameter : written.header().parameters()) {
            String name = parameter.name().text();
            AcdlType type =
                    requireNonNull(function.signature.parameters().get(name)).type();
            scope.locals().put(name, type);
            if (parameter.defaultValue() != null) {
                function.defaults.put(
                        name,
                        expressions
                                .require(
                                        parameter.defaultValue(),
                                        type,
                                        outer,
                                        "The default of " + FindingText.quote(name))
                                .code());
            }
        }
        function.annotations.addAll(annotations.check(
                written.annotations(),
                function.isDialog() ? AnnotationChecker.Target.DIALOG : AnnotationChecker.Target.ACTION,
                scope));
        AcdlType result = function.signature.result();
        for (AcdlDeclaration.Sample sample : written.samples()) {
            TypedExpression body = expressions.require(
                    sample.body(), result.equals(NOTHING) ? UNKNOWN : result, scope, "The sample's last statement");
            function.samples.add(new AcdlSymbol.OfFunction.Sample(
                    sample.body().at(),
                    body.code(),
                    annotations.check(sample.annotations(), AnnotationChecker.Target.SAMPLE, scope)));
        }
    }
}
