package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.AcdlType.Variable.UNKNOWN;
import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.syntax.AcdlExpression;
import io.antiphon.acdl.syntax.AcdlExpression.Argument;
import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.skillpackage.findings.FindingText;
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

/**
 * Type-checks the expressions that take arguments: calls, operators and object literals. It infers the type arguments
 * that the author omitted.
 */
record CallChecker(ExpressionChecker expressions, SymbolTable symbols) {

    private static final int MAX_LISTED = 12;

    /**
     * The function or type that receives the arguments. {@code noun} is "argument" or "field", for use in error
     * messages.
     */
    private record CallTarget(
            SourcePosition at,
            String name,
            String noun,
            Map<String, AcdlType.Field> parameters,
            Map<String, AcdlType> variables) {}

    static String describeNames(Collection<String> names) {
        return names.isEmpty()
                ? "It has none."
                : "It has " + names.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))
                        + (names.size() > MAX_LISTED ? " and more." : ".");
    }

    TypedExpression checkCall(AcdlExpression.Call call, AcdlType hint, TypeCheckScope scope) {
        TypedExpression callee = expressions.check(call.callee(), UNKNOWN, scope);
        if (callee.code() instanceof CheckedExpression.Global global && global.symbol() instanceof AcdlSymbol.OfType) {
            return checkFields(
                    new AcdlExpression.ObjectLiteral(
                            call.at(),
                            new AcdlExpression.TypeName(
                                    call.callee().asQualifiedName().orElseThrow(), call.typeArguments()),
                            call.arguments()),
                    hint,
                    scope);
        }
        // A sample may name a local value "response" and still call the function of that name.
        if (callee.code() instanceof CheckedExpression.Local local && !(callee.type() instanceof AcdlType.Signature)) {
            callee = scope.names()
                    .find(new AcdlExpression.Name(local.at(), local.name()), false)
                    .filter(AcdlSymbol.OfFunction.class::isInstance)
                    .map(symbol -> expressions.checkGlobal(local.at(), symbol, scope))
                    .orElse(callee);
        }
        return checkCall(call, callee, hint, scope);
    }

    TypedExpression checkOperation(AcdlExpression.Operation operation, TypeCheckScope scope) {
        SourcePosition at = operation.at();
        var call = new AcdlExpression.Call(
                at,
                new AcdlExpression.Name(at, operation.function()),
                List.of(),
                operation.operands().stream()
                        .map(operand -> new Argument(null, operand))
                        .toList());
        return checkCall(
                call, expressions.checkGlobal(at, symbols.coreSymbol(operation.function()), scope), UNKNOWN, scope);
    }

    TypedExpression checkFields(AcdlExpression.ObjectLiteral written, AcdlType hint, TypeCheckScope scope) {
        AcdlType type = written.type() != null ? scope.resolveType(written.type()) : hint;
        if (type instanceof AcdlType.Named named
                && (written.type() != null || !TypeRules.fields(named).isEmpty())) {
            Map<String, AcdlType> variables = TypeRules.typeArguments(named);
            var generic = new AcdlType.Named(
                    named.symbol(),
                    named.symbol().variables.stream()
                            .<AcdlType>map(AcdlType.Variable::new)
                            .toList());
            String name = named.symbol().simpleName();
            return matchArguments(
                            new CallTarget(written.at(), name, "field", TypeRules.fields(generic), variables),
                            written.fields(),
                            scope)
                    .map(fields -> new TypedExpression(
                            new CheckedExpression.ObjectLiteral(
                                    written.at(), named.symbol().isCore() ? name : "", fields),
                            generic.substitute(variables)))
                    .orElseGet(() -> new TypedExpression(
                            new CheckedExpression.Invalid(written.at()), generic.substitute(variables)));
        }
        var codes = new LinkedHashMap<String, CheckedExpression>();
        var types = new LinkedHashMap<String, AcdlType.Field>();
        for (Argument field : written.fields()) {
            TypedExpression value = expressions.check(field.value(), UNKNOWN, scope);
            String name = field.name() == null ? "" : field.name().text();
            codes.put(name, value.code());
            types.put(name, new AcdlType.Field(value.type(), false));
        }
        return written.type() != null
                ? TypedExpression.invalid(written.at())
                : new TypedExpression(
                        new CheckedExpression.ObjectLiteral(written.at(), "", codes), new AcdlType.Members(types));
    }

    private TypedExpression checkCall(
            AcdlExpression.Call call, TypedExpression callee, AcdlType hint, TypeCheckScope scope) {
        String name = call.callee()
                .asQualifiedName()
                .map(AcdlExpression.Name::text)
                .orElse("this")
                .replace(CoreLibrary.CONVERSATIONS + ".", "");
        if (!(callee.type() instanceof AcdlType.Signature signature)) {
            call.arguments().forEach(argument -> expressions.check(argument.value(), UNKNOWN, scope));
            return callee.type().equals(UNKNOWN) && scope.findings().hasErrors()
                    ? TypedExpression.invalid(call.at())
                    : scope.reportError(
                            call.at(),
                            "%s cannot be called, as its type is %s."
                                    .formatted(
                                            FindingText.quote(name),
                                            FindingText.quote(callee.type().displayName())),
                            "Only actions and dialogs can be called. To call a parameter, declare it with a type such as Action1<City, Weather>.");
        }
        var variables = new HashMap<String, AcdlType>();
        List<AcdlType> given =
                call.typeArguments().stream().map(scope::resolveType).toList();
        IntStream.range(0, signature.variables().size())
                .forEach(i -> variables.put(signature.variables().get(i), i < given.size() ? given.get(i) : UNKNOWN));
        if (!given.isEmpty() && given.size() != signature.variables().size()) {
            return scope.reportError(
                    call.at(),
                    "%s takes %d type arguments, not %d."
                            .formatted(
                                    FindingText.quote(name),
                                    signature.variables().size(),
                                    given.size()),
                    "Correct the type arguments between < and >.");
        }
        Optional<Map<String, CheckedExpression>> byName = matchArguments(
                new CallTarget(call.at(), name, "argument", signature.parameters(), variables),
                call.arguments(),
                scope);
        TypeRules.selfAndSupertypes(signature.result()).forEach(result -> TypeRules.infer(result, hint, variables));
        AcdlType result = TypeRules.limitSize(signature.result().substitute(variables));
        List<String> order = List.copyOf(signature.parameters().keySet());
        return new TypedExpression(
                byName.<CheckedExpression>map(arguments -> new CheckedExpression.Call(
                                call.at(),
                                callee.code(),
                                arguments.entrySet().stream()
                                        .collect(Collectors.toMap(
                                                each -> order.indexOf(each.getKey()), Map.Entry::getValue)),
                                result))
                        .orElse(new CheckedExpression.Invalid(call.at())),
                result);
    }

    /** Matches the arguments to the parameters, and checks their types. The result is empty if they do not match. */
    private Optional<Map<String, CheckedExpression>> matchArguments(
            CallTarget target, List<Argument> written, TypeCheckScope scope) {
        List<String> order = List.copyOf(target.parameters().keySet());
        var given = new LinkedHashMap<String, List<AcdlExpression>>();
        boolean valid = true;
        for (int i = 0; i < written.size(); i++) {
            Argument argument = written.get(i);
            boolean more = argument.name() == null
                    && i >= order.size()
                    && !order.isEmpty()
                    && isVarargs(target, order.getLast());
            String name = argument.name() != null
                    ? argument.name().text()
                    : more ? order.getLast() : i < order.size() ? order.get(i) : "";
            if (order.contains(name) && (more || !given.containsKey(name))) {
                given.computeIfAbsent(name, any -> new ArrayList<>()).add(argument.value());
            } else {
                valid = false;
                rejectArgument(target, argument, name, scope);
            }
        }
        var codes = new LinkedHashMap<String, CheckedExpression>();
        given.forEach((name, values) -> codes.put(name, checkArgument(target, name, values, scope)));
        List<String> missing = order.stream()
                .filter(name -> !given.containsKey(name)
                        && !requireNonNull(target.parameters().get(name)).optional()
                        && !isVarargs(target, name))
                .toList();
        // If an argument's name was misspelled, that error has already been reported.
        if (valid && !missing.isEmpty()) {
            scope.reportError(
                    target.at(),
                    "%s lacks the %s %s."
                            .formatted(
                                    FindingText.quote(target.name()),
                                    target.noun(),
                                    missing.stream()
                                            .limit(MAX_LISTED)
                                            .map(FindingText::quote)
                                            .collect(Collectors.joining(" and "))),
                    "Pass a value, or declare it as optional.");
        }
        return valid && missing.isEmpty() ? Optional.of(codes) : Optional.empty();
    }

    private void rejectArgument(CallTarget target, Argument argument, String name, TypeCheckScope scope) {
        Set<String> known = target.parameters().keySet();
        SourcePosition at = argument.name() != null
                ? argument.name().at()
                : argument.value().at();
        if (known.contains(name)) {
            scope.reportError(
                    at,
                    "The %s %s is given twice.".formatted(target.noun(), FindingText.quote(name)),
                    "Remove one of them.");
        } else if (name.isEmpty()) {
            scope.reportError(
                    at,
                    "%s is given more %ss than it accepts.".formatted(FindingText.quote(target.name()), target.noun()),
                    describeNames(known));
        } else {
            scope.reportError(
                    at,
                    "%s has no %s %s."
                            .formatted(FindingText.quote(target.name()), target.noun(), FindingText.quote(name)),
                    scope.findings().didYouMean(name, known) + describeNames(known));
        }
        expressions.check(argument.value(), UNKNOWN, scope);
    }

    /** Checks the argument for one parameter. A varargs parameter accepts either separate values or one list. */
    private CheckedExpression checkArgument(
            CallTarget target, String name, List<AcdlExpression> values, TypeCheckScope scope) {
        AcdlType parameter = requireNonNull(target.parameters().get(name)).type();
        String subject =
                "The %s %s of %s".formatted(target.noun(), FindingText.quote(name), FindingText.quote(target.name()));
        if (!isVarargs(target, name)
                || (values.size() == 1 && values.getFirst() instanceof AcdlExpression.ListLiteral)) {
            return inferAndCheck(
                    expressions.check(values.getFirst(), parameter.substitute(target.variables()), scope),
                    parameter,
                    target,
                    scope,
                    subject);
        }
        AcdlType item = TypeRules.itemType(parameter).orElseThrow();
        var items = new ArrayList<CheckedExpression>();
        for (AcdlExpression value : values) {
            TypedExpression typed = expressions.check(value, item.substitute(target.variables()), scope);
            if (values.size() == 1 && TypeRules.itemType(typed.type()).isPresent()) {
                return inferAndCheck(typed, parameter, target, scope, subject);
            }
            items.add(inferAndCheck(typed, item, target, scope, subject));
        }
        return new CheckedExpression.ListLiteral(values.getFirst().at(), items);
    }

    private CheckedExpression inferAndCheck(
            TypedExpression given, AcdlType parameter, CallTarget target, TypeCheckScope scope, String subject) {
        TypeRules.infer(parameter, given.type(), target.variables());
        return expressions
                .requireType(given, parameter.substitute(target.variables()), scope, subject)
                .code();
    }

    private static boolean isVarargs(CallTarget target, String parameter) {
        return TypeRules.asCoreType(
                        requireNonNull(target.parameters().get(parameter)).type(), "Args")
                .isPresent();
    }
}
