package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.Type.Variable.NOTHING;
import static io.antiphon.acdl.check.Type.Variable.UNKNOWN;
import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.syntax.Declaration;
import io.antiphon.acdl.syntax.Expression.Name;
import io.antiphon.acdl.syntax.Expression.TypeName;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.Wording;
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
 * The names that hold at one place in a file.
 *
 * @param variables the type parameters of the declaration that it is in
 * @param mentioned gathers the actions and dialogs that the declaration names
 */
record Scope(
        Names names,
        Findings findings,
        Set<String> variables,
        Map<String, Type> locals,
        Set<Symbol.OfFunction> mentioned) {

    static Scope of(Names names, Findings findings) {
        return new Scope(names, findings, Set.of(), Map.of(), new HashSet<>());
    }

    /** One to which more locals can be added. */
    Scope inner() {
        return new Scope(names, findings, variables, new HashMap<>(locals), mentioned);
    }

    Scope withVariables(List<Name> more) {
        return new Scope(
                names,
                findings,
                Stream.concat(variables.stream(), more.stream().map(Name::text)).collect(Collectors.toSet()),
                locals,
                mentioned);
    }

    Scope within(Symbol.OfFunction function) {
        return new Scope(names, findings, variables, locals, function.mentioned);
    }

    Typed fault(Place at, String message, String remedy) {
        findings.add(at.error(message, remedy));
        return Typed.faulty(at);
    }

    Type type(TypeName written) {
        Name name = written.name();
        List<Type> arguments = written.arguments().stream().map(this::type).toList();
        if (variables.contains(name.text())) {
            return new Type.Variable(name.text());
        }
        if (names.find(name, true).orElse(null) instanceof Symbol.OfType symbol) {
            return takes(written, symbol.variables.size()) ? new Type.Named(symbol, arguments) : UNKNOWN;
        }
        Matcher builtIn = Symbols.BUILT_IN.matcher(withoutCoreNamespace(name));
        if (!builtIn.matches()) {
            names.unknown(name, "type", variables);
            return UNKNOWN;
        }
        if (builtIn.group(1) == null) {
            return !isOptional(written)
                    ? NOTHING
                    : takes(written, 1) && !arguments.isEmpty() ? arguments.getFirst() : UNKNOWN;
        }
        int count = Integer.parseInt(builtIn.group(2));
        IntFunction<Type> argument = takes(written, count + 1) && !arguments.isEmpty() ? arguments::get : i -> UNKNOWN;
        var parameters = new LinkedHashMap<String, Type.Field>();
        IntStream.range(0, count)
                .forEach(i -> parameters.put(
                        "arg" + i,
                        new Type.Field(
                                argument.apply(i),
                                !arguments.isEmpty()
                                        && i < arguments.size()
                                        && isOptional(written.arguments().get(i)))));
        return new Type.Signature(
                builtIn.group(1).replace("Function", "").toLowerCase(Locale.ROOT),
                List.of(),
                parameters,
                argument.apply(count));
    }

    Type.Signature signature(Declaration.Header header) {
        Scope scope = withVariables(header.variables());
        // A dialog that names no type gives whatever its last statement does.
        Type unnamed = header.kind().equals("action") ? NOTHING : UNKNOWN;
        return new Type.Signature(
                header.kind(),
                header.variables().stream().map(Name::text).toList(),
                scope.fields(header.parameters()),
                header.result() == null ? unnamed : scope.type(header.result()));
    }

    Map<String, Type.Field> fields(List<Declaration.Variable> written) {
        var fields = new LinkedHashMap<String, Type.Field>();
        for (Declaration.Variable each : written) {
            Type type = each.type() != null ? type(each.type()) : signature(requireNonNull(each.header()));
            boolean optional =
                    each.optional() || each.usual() != null || (each.type() != null && isOptional(each.type()));
            if (fields.put(each.name().text(), new Type.Field(type, optional)) != null) {
                fault(
                        each.name().at(),
                        "%s is declared twice."
                                .formatted(Wording.quote(each.name().text())),
                        "Rename or remove one of them.");
            }
        }
        return fields;
    }

    /** A generic type may be named without its arguments. */
    private boolean takes(TypeName written, int count) {
        int given = written.arguments().size();
        if (given != 0 && given != count) {
            fault(
                    written.name().at(),
                    "The type %s takes %d type arguments, not %d."
                            .formatted(Wording.quote(written.name().text()), count, given),
                    "Correct what is between < and >.");
        }
        return given == 0 || given == count;
    }

    private static boolean isOptional(TypeName type) {
        return withoutCoreNamespace(type.name()).equals("Optional");
    }

    private static String withoutCoreNamespace(Name name) {
        return name.text().replace(Core.SCHEMA + ".", "").replace(Core.CONVERSATIONS + ".", "");
    }
}
