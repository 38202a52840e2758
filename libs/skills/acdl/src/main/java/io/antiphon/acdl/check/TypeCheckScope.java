package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.AcdlType.Variable.NOTHING;
import static io.antiphon.acdl.check.AcdlType.Variable.UNKNOWN;
import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.syntax.AcdlDeclaration;
import io.antiphon.acdl.syntax.AcdlExpression.Name;
import io.antiphon.acdl.syntax.AcdlExpression.TypeName;
import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names that are visible at one position in a file during type checking.
 *
 * @param variables the type parameters of the enclosing declaration
 * @param mentioned collects the actions and dialogs that the enclosing declaration refers to
 */
record TypeCheckScope(
        NameResolver names,
        FindingCollector findings,
        Set<String> variables,
        Map<String, AcdlType> locals,
        Set<AcdlSymbol.OfFunction> mentioned) {

    static TypeCheckScope of(NameResolver names, FindingCollector findings) {
        return new TypeCheckScope(names, findings, Set.of(), Map.of(), new HashSet<>());
    }

    /** Returns a nested scope, to which more local names can be added. */
    TypeCheckScope inner() {
        return new TypeCheckScope(names, findings, variables, new HashMap<>(locals), mentioned);
    }

    TypeCheckScope withVariables(List<Name> more) {
        return new TypeCheckScope(
                names,
                findings,
                Stream.concat(variables.stream(), more.stream().map(Name::text)).collect(Collectors.toSet()),
                locals,
                mentioned);
    }

    TypeCheckScope forFunction(AcdlSymbol.OfFunction function) {
        return new TypeCheckScope(names, findings, variables, locals, function.mentioned);
    }

    TypedExpression reportError(SourcePosition at, String message, String remedy) {
        findings.add(at.error(message, remedy));
        return TypedExpression.invalid(at);
    }

    AcdlType resolveType(TypeName written) {
        Name name = written.name();
        List<AcdlType> arguments =
                written.arguments().stream().map(this::resolveType).toList();
        if (variables.contains(name.text())) {
            return new AcdlType.Variable(name.text());
        }
        if (names.find(name, true).orElse(null) instanceof AcdlSymbol.OfType symbol) {
            return checkTypeArgumentCount(written, symbol.variables.size())
                    ? new AcdlType.Named(symbol, arguments)
                    : UNKNOWN;
        }
        Matcher builtIn = SymbolTable.BUILT_IN.matcher(withoutCoreNamespace(name));
        if (!builtIn.matches()) {
            names.reportUnknown(name, "type", variables);
            return UNKNOWN;
        }
        if (builtIn.group(1) == null) {
            return !isOptional(written)
                    ? NOTHING
                    : checkTypeArgumentCount(written, 1) && !arguments.isEmpty() ? arguments.getFirst() : UNKNOWN;
        }
        int count = Integer.parseInt(builtIn.group(2));
        IntFunction<AcdlType> argument =
                checkTypeArgumentCount(written, count + 1) && !arguments.isEmpty() ? arguments::get : i -> UNKNOWN;
        var parameters = new LinkedHashMap<String, AcdlType.Field>();
        IntStream.range(0, count)
                .forEach(i -> parameters.put(
                        "arg" + i,
                        new AcdlType.Field(
                                argument.apply(i),
                                !arguments.isEmpty()
                                        && i < arguments.size()
                                        && isOptional(written.arguments().get(i)))));
        return new AcdlType.Signature(
                builtIn.group(1).replace("Function", "").toLowerCase(Locale.ROOT),
                List.of(),
                parameters,
                argument.apply(count));
    }

    AcdlType.Signature resolveSignature(AcdlDeclaration.Header header) {
        TypeCheckScope scope = withVariables(header.variables());
        // A dialog without a declared result type returns the value of its last statement.
        AcdlType unnamed = header.kind().equals("action") ? NOTHING : UNKNOWN;
        return new AcdlType.Signature(
                header.kind(),
                header.variables().stream().map(Name::text).toList(),
                scope.resolveFields(header.parameters()),
                header.result() == null ? unnamed : scope.resolveType(header.result()));
    }

    Map<String, AcdlType.Field> resolveFields(List<AcdlDeclaration.Variable> written) {
        var fields = new LinkedHashMap<String, AcdlType.Field>();
        for (AcdlDeclaration.Variable each : written) {
            AcdlType type =
                    each.type() != null ? resolveType(each.type()) : resolveSignature(requireNonNull(each.header()));
            boolean optional =
                    each.optional() || each.defaultValue() != null || (each.type() != null && isOptional(each.type()));
            if (fields.put(each.name().text(), new AcdlType.Field(type, optional)) != null) {
                reportError(
                        each.name().at(),
                        "%s is declared twice."
                                .formatted(FindingText.quote(each.name().text())),
                        "Rename or remove one of them.");
            }
        }
        return fields;
    }

    /** Returns whether the number of type arguments is valid. A generic type may also be written without any. */
    private boolean checkTypeArgumentCount(TypeName written, int count) {
        int given = written.arguments().size();
        if (given != 0 && given != count) {
            reportError(
                    written.name().at(),
                    "The type %s takes %d type arguments, not %d."
                            .formatted(FindingText.quote(written.name().text()), count, given),
                    "Correct the type arguments between < and >.");
        }
        return given == 0 || given == count;
    }

    private static boolean isOptional(TypeName type) {
        return withoutCoreNamespace(type.name()).equals("Optional");
    }

    private static String withoutCoreNamespace(Name name) {
        return name.text().replace(CoreLibrary.SCHEMA + ".", "").replace(CoreLibrary.CONVERSATIONS + ".", "");
    }
}
