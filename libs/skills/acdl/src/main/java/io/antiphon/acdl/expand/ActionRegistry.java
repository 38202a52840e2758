package io.antiphon.acdl.expand;

import static io.antiphon.acdl.check.AcdlType.Variable.UNKNOWN;
import static io.antiphon.acdl.program.RuntimeTerm.Constant.NOTHING;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.acdl.check.AcdlSymbol;
import io.antiphon.acdl.check.AcdlType;
import io.antiphon.acdl.check.CheckedExpression;
import io.antiphon.acdl.check.SymbolTable;
import io.antiphon.acdl.check.TypeRules;
import io.antiphon.acdl.program.AcdlAction;
import io.antiphon.acdl.program.AcdlResponse;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ResponseWithPayload;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.acdl.syntax.AcdlCompileException;
import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts a project's action declarations to {@link AcdlAction}s, and resolves references to their parameters. */
final class ActionRegistry {

    private static final Pattern BY_POSITION = Pattern.compile("arg(\\d{1,2})(\\..*)?");

    private final Map<String, AcdlSymbol.OfFunction> declared = new LinkedHashMap<>();
    private final Map<String, AcdlAction> known = new LinkedHashMap<>();
    private final StepListBuilder stepList;
    private final CompileTimeEvaluator evaluator;

    ActionRegistry(SymbolTable symbols, StepListBuilder stepList, CompileTimeEvaluator evaluator) {
        this.stepList = stepList;
        this.evaluator = evaluator;
        symbols.all().forEach(symbol -> {
            if (symbol instanceof AcdlSymbol.OfFunction function && !function.isDialog() && !function.isCore()) {
                declared.put(function.name(), function);
            }
        });
    }

    /** Returns the slot shape for a field. The result is empty if users cannot say a value of the field's type. */
    static Optional<SlotShape> slotShape(AcdlType.Field field) {
        AcdlType single = TypeRules.itemType(field.type()).orElse(field.type());
        return TypeRules.slotType(single)
                .map(type -> new SlotShape(
                        type,
                        TypeRules.itemType(field.type()).isPresent(),
                        TypeRules.asCoreType(single, "Number").isPresent(),
                        field.optional()));
    }

    static Map<String, SlotShape> slotShapes(AcdlType type) {
        var slots = new LinkedHashMap<String, SlotShape>();
        TypeRules.fields(type).forEach((name, field) -> slotShape(field).ifPresent(shape -> slots.put(name, shape)));
        return slots;
    }

    Collection<AcdlSymbol.OfFunction> declared() {
        return declared.values();
    }

    Map<String, AcdlAction> all() {
        return known;
    }

    AcdlAction named(RuntimeTerm action, SourcePosition at) {
        AcdlSymbol.OfFunction function = CompileTimeTermReader.asset(action, AcdlSymbol.OfFunction.class, at);
        return of(declaration(function.name(), at));
    }

    AcdlAction of(AcdlSymbol.OfFunction function) {
        AcdlAction action = known.get(function.name());
        if (action == null) {
            action = read(function);
            known.put(function.name(), action);
        }
        return action;
    }

    /**
     * Resolves a reference to an action's parameter. Through a type such as {@code Action1}, a parameter is known only
     * by its position.
     */
    ActionParameter parameter(RuntimeTerm argument, SourcePosition at) {
        ActionParameter written = CompileTimeTermReader.asset(argument, ActionParameter.class, at);
        List<String> names = List.copyOf(
                declaration(written.owner(), at).signature().parameters().keySet());
        if (names.contains(written.argument())) {
            return written;
        }
        Matcher position = BY_POSITION.matcher(written.name());
        if (position.matches() && Integer.parseInt(position.group(1)) < names.size()) {
            return new ActionParameter(
                    written.owner(),
                    names.get(Integer.parseInt(position.group(1))) + requireNonNullElse(position.group(2), ""));
        }
        throw new AcdlCompileException(
                at,
                "The action %s has no argument %s.".formatted(written.owner(), FindingText.quote(written.name())),
                "Use one of %s.".formatted(names));
    }

    /**
     * Returns the parameters that users can be asked for: each argument in the list, or its fields if the argument is a
     * record.
     */
    List<ActionParameter> askableParameters(RuntimeTerm arguments, SourcePosition at) {
        var found = new ArrayList<ActionParameter>();
        for (RuntimeTerm argument : CompileTimeTermReader.items(arguments, at)) {
            ActionParameter parameter = parameter(argument, at);
            AcdlType.Field field = field(parameter, at);
            var shapes = new LinkedHashMap<ActionParameter, SlotShape>();
            slotShape(field).ifPresent(shape -> shapes.put(parameter, shape));
            slotShapes(field.type())
                    .forEach((name, shape) -> shapes.put(
                            new ActionParameter(parameter.owner(), parameter.name() + "." + name),
                            shape.optional(true)));
            shapes.forEach(stepList::registerParameter);
            found.addAll(shapes.keySet());
        }
        return found;
    }

    private AcdlType.Field field(ActionParameter parameter, SourcePosition at) {
        var field = new AcdlType.Field(
                new AcdlType.Members(
                        declaration(parameter.owner(), at).signature().parameters()),
                false);
        for (String name : parameter.name().split("\\.", -1)) {
            AcdlType.Field inner = TypeRules.fields(field.type()).getOrDefault(name, new AcdlType.Field(UNKNOWN, true));
            field = new AcdlType.Field(inner.type(), field.optional() || inner.optional());
        }
        return field;
    }

    private AcdlSymbol.OfFunction declaration(String name, SourcePosition at) {
        return Optional.ofNullable(declared.get(name))
                .orElseThrow(() -> new AcdlCompileException(
                        at,
                        "%s is not one of the skill's actions.".formatted(FindingText.quote(name)),
                        "Use a name that is declared with \"action\"."));
    }

    private AcdlAction read(AcdlSymbol.OfFunction function) {
        var arguments = new LinkedHashMap<String, AcdlAction.Argument>();
        var own = new HashMap<String, RuntimeTerm>();
        function.signature().parameters().forEach((name, field) -> {
            arguments.put(
                    name,
                    new AcdlAction.Argument(
                            field.type().displayName(),
                            field.optional(),
                            function.defaultOf(name)
                                    .map(checkedExpression ->
                                            evaluator.evaluateOutsideSamples(checkedExpression, Map.of()))
                                    .orElse(NOTHING)));
            own.put(name, new RuntimeTerm.Argument(name));
        });
        List<AcdlAction.Validation> validations = function.annotations("validateArg").stream()
                .map(rule -> new AcdlAction.Validation(
                        evaluator.annotationArgument(rule, 0, own),
                        new ResponseWithPayload(
                                rule.at(),
                                CompileTimeTermReader.asset(
                                        evaluator.annotationArgument(rule, 1, own), AcdlResponse.class, rule.at()),
                                NOTHING,
                                validatedParameters(function, rule, own),
                                null)))
                .toList();
        AcdlType result = function.signature().result();
        return new AcdlAction(
                function.name(),
                arguments,
                result.equals(AcdlType.Variable.NOTHING) ? "" : result.displayName(),
                slotShapes(result),
                validations);
    }

    private List<ActionParameter> validatedParameters(
            AcdlSymbol.OfFunction function, CheckedExpression.Call rule, Map<String, RuntimeTerm> own) {
        List<ActionParameter> parameters = askableParameters(evaluator.annotationArgument(rule, 2, own), rule.at());
        if (parameters.isEmpty()
                || parameters.stream().anyMatch(parameter -> !parameter.owner().equals(function.name()))) {
            throw new AcdlCompileException(
                    rule.at(),
                    "The validation must name arguments of %s that users can give.".formatted(function.simpleName()),
                    "End the annotation with an argument, like %s.arguments.NAME".formatted(function.simpleName()));
        }
        return parameters;
    }
}
