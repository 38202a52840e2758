package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.Type.Variable.UNKNOWN;
import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.syntax.Expression;
import io.antiphon.acdl.syntax.Expression.Argument;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.skillpackage.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks what takes arguments: calls, operators, and the fields of a new value. It infers the type arguments that are left out. */
record Calls(ExpressionChecker expressions, Symbols symbols) {

    private static final int MOST_LISTED = 12;

    /** What is given the arguments. The noun is "argument" or "field". */
    private record Taker(
            Place at, String name, String noun, Map<String, Type.Field> parameters, Map<String, Type> variables) {}

    static String listing(Collection<String> names) {
        return names.isEmpty()
                ? "It has none at all."
                : "It has " + names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                        + (names.size() > MOST_LISTED ? " and more." : ".");
    }

    Typed call(Expression.Call call, Type hint, Scope scope) {
        Typed callee = expressions.check(call.callee(), UNKNOWN, scope);
        if (callee.code() instanceof Code.Global global && global.symbol() instanceof Symbol.OfType) {
            return fields(
                    new Expression.Fields(
                            call.at(),
                            new Expression.TypeName(call.callee().dotted().orElseThrow(), call.typeArguments()),
                            call.arguments()),
                    hint,
                    scope);
        }
        // A sample may name a value "response", and still call the function of that name.
        if (callee.code() instanceof Code.Local local && !(callee.type() instanceof Type.Signature)) {
            callee = scope.names()
                    .find(new Expression.Name(local.at(), local.name()), false)
                    .filter(Symbol.OfFunction.class::isInstance)
                    .map(symbol -> expressions.global(local.at(), symbol, scope))
                    .orElse(callee);
        }
        return call(call, callee, hint, scope);
    }

    Typed operation(Expression.Operation operation, Scope scope) {
        Place at = operation.at();
        var call = new Expression.Call(
                at,
                new Expression.Name(at, operation.function()),
                List.of(),
                operation.operands().stream()
                        .map(operand -> new Argument(null, operand))
                        .toList());
        return call(call, expressions.global(at, symbols.core(operation.function()), scope), UNKNOWN, scope);
    }

    Typed fields(Expression.Fields written, Type hint, Scope scope) {
        Type type = written.type() != null ? scope.type(written.type()) : hint;
        if (type instanceof Type.Named named
                && (written.type() != null || !Types.fields(named).isEmpty())) {
            Map<String, Type> variables = Types.variables(named);
            var generic = new Type.Named(
                    named.symbol(),
                    named.symbol().variables.stream()
                            .<Type>map(Type.Variable::new)
                            .toList());
            String name = named.symbol().simpleName();
            return arguments(
                            new Taker(written.at(), name, "field", Types.fields(generic), variables),
                            written.fields(),
                            scope)
                    .map(fields -> new Typed(
                            new Code.Fields(written.at(), named.symbol().isCore() ? name : "", fields),
                            generic.with(variables)))
                    .orElseGet(() -> new Typed(new Code.Faulty(written.at()), generic.with(variables)));
        }
        var codes = new LinkedHashMap<String, Code>();
        var types = new LinkedHashMap<String, Type.Field>();
        for (Argument field : written.fields()) {
            Typed value = expressions.check(field.value(), UNKNOWN, scope);
            String name = field.name() == null ? "" : field.name().text();
            codes.put(name, value.code());
            types.put(name, new Type.Field(value.type(), false));
        }
        return written.type() != null
                ? Typed.faulty(written.at())
                : new Typed(new Code.Fields(written.at(), "", codes), new Type.Members(types));
    }

    private Typed call(Expression.Call call, Typed callee, Type hint, Scope scope) {
        String name =
                call.callee().dotted().map(Expression.Name::text).orElse("this").replace(Core.CONVERSATIONS + ".", "");
        if (!(callee.type() instanceof Type.Signature signature)) {
            call.arguments().forEach(argument -> expressions.check(argument.value(), UNKNOWN, scope));
            return callee.type().equals(UNKNOWN) && scope.findings().hasErrors()
                    ? Typed.faulty(call.at())
                    : scope.fault(
                            call.at(),
                            "%s cannot be called, as its type is %s."
                                    .formatted(
                                            Wording.quote(name),
                                            Wording.quote(callee.type().text())),
                            "Call an action or a dialog. As a parameter, give it a type such as Action1<City, Weather>.");
        }
        var variables = new HashMap<String, Type>();
        List<Type> given = call.typeArguments().stream().map(scope::type).toList();
        IntStream.range(0, signature.variables().size())
                .forEach(i -> variables.put(signature.variables().get(i), i < given.size() ? given.get(i) : UNKNOWN));
        if (!given.isEmpty() && given.size() != signature.variables().size()) {
            return scope.fault(
                    call.at(),
                    "%s takes %d type arguments, not %d."
                            .formatted(
                                    Wording.quote(name), signature.variables().size(), given.size()),
                    "Correct what is between < and >.");
        }
        Optional<Map<String, Code>> byName = arguments(
                new Taker(call.at(), name, "argument", signature.parameters(), variables), call.arguments(), scope);
        Types.lineage(signature.result()).forEach(result -> Types.infer(result, hint, variables));
        Type result = Types.bounded(signature.result().with(variables));
        List<String> order = List.copyOf(signature.parameters().keySet());
        return new Typed(
                byName.<Code>map(arguments -> new Code.Call(
                                call.at(),
                                callee.code(),
                                arguments.entrySet().stream()
                                        .collect(Collectors.toMap(
                                                each -> order.indexOf(each.getKey()), Map.Entry::getValue)),
                                result))
                        .orElse(new Code.Faulty(call.at())),
                result);
    }

    /** Empty if they do not match the parameters. */
    private Optional<Map<String, Code>> arguments(Taker taker, List<Argument> written, Scope scope) {
        List<String> order = List.copyOf(taker.parameters().keySet());
        var given = new LinkedHashMap<String, List<Expression>>();
        boolean sound = true;
        for (int i = 0; i < written.size(); i++) {
            Argument argument = written.get(i);
            boolean more = argument.name() == null
                    && i >= order.size()
                    && !order.isEmpty()
                    && takesMany(taker, order.getLast());
            String name = argument.name() != null
                    ? argument.name().text()
                    : more ? order.getLast() : i < order.size() ? order.get(i) : "";
            if (order.contains(name) && (more || !given.containsKey(name))) {
                given.computeIfAbsent(name, any -> new ArrayList<>()).add(argument.value());
            } else {
                sound = false;
                refuse(taker, argument, name, scope);
            }
        }
        var codes = new LinkedHashMap<String, Code>();
        given.forEach((name, values) -> codes.put(name, argument(taker, name, values, scope)));
        List<String> missing = order.stream()
                .filter(name -> !given.containsKey(name)
                        && !requireNonNull(taker.parameters().get(name)).optional()
                        && !takesMany(taker, name))
                .toList();
        // A misspelt name has had its error.
        if (sound && !missing.isEmpty()) {
            scope.fault(
                    taker.at(),
                    "%s lacks the %s %s."
                            .formatted(
                                    Wording.quote(taker.name()),
                                    taker.noun(),
                                    missing.stream()
                                            .limit(MOST_LISTED)
                                            .map(Wording::quote)
                                            .collect(Collectors.joining(" and "))),
                    "Give it, or declare it optional.");
        }
        return sound && missing.isEmpty() ? Optional.of(codes) : Optional.empty();
    }

    private void refuse(Taker taker, Argument argument, String name, Scope scope) {
        Set<String> known = taker.parameters().keySet();
        Place at = argument.name() != null
                ? argument.name().at()
                : argument.value().at();
        if (known.contains(name)) {
            scope.fault(
                    at,
                    "The %s %s is given twice.".formatted(taker.noun(), Wording.quote(name)),
                    "Remove one of them.");
        } else if (name.isEmpty()) {
            scope.fault(
                    at,
                    "%s is given more %ss than it has.".formatted(Wording.quote(taker.name()), taker.noun()),
                    listing(known));
        } else {
            scope.fault(
                    at,
                    "%s has no %s %s.".formatted(Wording.quote(taker.name()), taker.noun(), Wording.quote(name)),
                    scope.findings().didYouMean(name, known) + listing(known));
        }
        expressions.check(argument.value(), UNKNOWN, scope);
    }

    /** One that takes many is given each of them, or one list. */
    private Code argument(Taker taker, String name, List<Expression> values, Scope scope) {
        Type parameter = requireNonNull(taker.parameters().get(name)).type();
        String subject = "The %s %s of %s".formatted(taker.noun(), Wording.quote(name), Wording.quote(taker.name()));
        if (!takesMany(taker, name) || (values.size() == 1 && values.getFirst() instanceof Expression.Items)) {
            return fitted(
                    expressions.check(values.getFirst(), parameter.with(taker.variables()), scope),
                    parameter,
                    taker,
                    scope,
                    subject);
        }
        Type item = Types.item(parameter).orElseThrow();
        var items = new ArrayList<Code>();
        for (Expression value : values) {
            Typed typed = expressions.check(value, item.with(taker.variables()), scope);
            if (values.size() == 1 && Types.item(typed.type()).isPresent()) {
                return fitted(typed, parameter, taker, scope, subject);
            }
            items.add(fitted(typed, item, taker, scope, subject));
        }
        return new Code.Items(values.getFirst().at(), items);
    }

    private Code fitted(Typed given, Type parameter, Taker taker, Scope scope, String subject) {
        Types.infer(parameter, given.type(), taker.variables());
        return expressions
                .fitted(given, parameter.with(taker.variables()), scope, subject)
                .code();
    }

    private static boolean takesMany(Taker taker, String parameter) {
        return Types.as(requireNonNull(taker.parameters().get(parameter)).type(), "Args")
                .isPresent();
    }
}
