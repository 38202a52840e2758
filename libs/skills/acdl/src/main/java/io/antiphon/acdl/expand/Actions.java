package io.antiphon.acdl.expand;

import static io.antiphon.acdl.check.Type.Variable.UNKNOWN;
import static io.antiphon.acdl.program.Term.Constant.NOTHING;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.acdl.check.Code;
import io.antiphon.acdl.check.Symbol;
import io.antiphon.acdl.check.Symbols;
import io.antiphon.acdl.check.Type;
import io.antiphon.acdl.check.Types;
import io.antiphon.acdl.program.Action;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Prompt;
import io.antiphon.acdl.program.Response;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.acdl.program.Term;
import io.antiphon.acdl.syntax.FaultException;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.skillpackage.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The actions of a project, and their parameters. */
final class Actions {

    private static final Pattern BY_POSITION = Pattern.compile("arg(\\d{1,2})(\\..*)?");

    private final Map<String, Symbol.OfFunction> declared = new LinkedHashMap<>();
    private final Map<String, Action> known = new LinkedHashMap<>();
    private final Flow flow;
    private final Evaluator evaluator;

    Actions(Symbols symbols, Flow flow, Evaluator evaluator) {
        this.flow = flow;
        this.evaluator = evaluator;
        symbols.all().forEach(symbol -> {
            if (symbol instanceof Symbol.OfFunction function && !function.isDialog() && !function.isCore()) {
                declared.put(function.name(), function);
            }
        });
    }

    /** Empty unless users can say a value of the type. */
    static Optional<SlotShape> shape(Type.Field field) {
        Type single = Types.item(field.type()).orElse(field.type());
        return Types.slotType(single)
                .map(type -> new SlotShape(
                        type,
                        Types.item(field.type()).isPresent(),
                        Types.as(single, "Number").isPresent(),
                        field.optional()));
    }

    static Map<String, SlotShape> slots(Type type) {
        var slots = new LinkedHashMap<String, SlotShape>();
        Types.fields(type).forEach((name, field) -> shape(field).ifPresent(shape -> slots.put(name, shape)));
        return slots;
    }

    Collection<Symbol.OfFunction> declared() {
        return declared.values();
    }

    Map<String, Action> all() {
        return known;
    }

    Action named(Term action, Place at) {
        Symbol.OfFunction function = Terms.asset(action, Symbol.OfFunction.class, at);
        return of(declaration(function.name(), at));
    }

    Action of(Symbol.OfFunction function) {
        Action action = known.get(function.name());
        if (action == null) {
            action = read(function);
            known.put(function.name(), action);
        }
        return action;
    }

    /** Behind a type such as {@code Action1} it is known by its position alone. */
    Parameter parameter(Term argument, Place at) {
        Parameter written = Terms.asset(argument, Parameter.class, at);
        List<String> names = List.copyOf(
                declaration(written.owner(), at).signature().parameters().keySet());
        if (names.contains(written.argument())) {
            return written;
        }
        Matcher position = BY_POSITION.matcher(written.name());
        if (position.matches() && Integer.parseInt(position.group(1)) < names.size()) {
            return new Parameter(
                    written.owner(),
                    names.get(Integer.parseInt(position.group(1))) + requireNonNullElse(position.group(2), ""));
        }
        throw new FaultException(
                at,
                "The action %s has no argument %s.".formatted(written.owner(), Wording.quote(written.name())),
                "Name one of %s.".formatted(names));
    }

    /** What users can say of the arguments in a list: each itself, or the fields of one that is a record. */
    List<Parameter> askable(Term arguments, Place at) {
        var found = new ArrayList<Parameter>();
        for (Term argument : Terms.items(arguments, at)) {
            Parameter parameter = parameter(argument, at);
            Type.Field field = field(parameter, at);
            var shapes = new LinkedHashMap<Parameter, SlotShape>();
            shape(field).ifPresent(shape -> shapes.put(parameter, shape));
            slots(field.type())
                    .forEach((name, shape) -> shapes.put(
                            new Parameter(parameter.owner(), parameter.name() + "." + name), shape.optional(true)));
            shapes.forEach(flow::allow);
            found.addAll(shapes.keySet());
        }
        return found;
    }

    private Type.Field field(Parameter parameter, Place at) {
        var field = new Type.Field(
                new Type.Members(declaration(parameter.owner(), at).signature().parameters()), false);
        for (String name : parameter.name().split("\\.", -1)) {
            Type.Field inner = Types.fields(field.type()).getOrDefault(name, new Type.Field(UNKNOWN, true));
            field = new Type.Field(inner.type(), field.optional() || inner.optional());
        }
        return field;
    }

    private Symbol.OfFunction declaration(String name, Place at) {
        return Optional.ofNullable(declared.get(name))
                .orElseThrow(() -> new FaultException(
                        at,
                        "%s is not an action of the skill's.".formatted(Wording.quote(name)),
                        "Name one that is declared with \"action\"."));
    }

    private Action read(Symbol.OfFunction function) {
        var arguments = new LinkedHashMap<String, Action.Argument>();
        var own = new HashMap<String, Term>();
        function.signature().parameters().forEach((name, field) -> {
            arguments.put(
                    name,
                    new Action.Argument(
                            field.type().text(),
                            field.optional(),
                            function.defaultOf(name)
                                    .map(code -> evaluator.outsideSamples(code, Map.of()))
                                    .orElse(NOTHING)));
            own.put(name, new Term.Argument(name));
        });
        List<Action.Validation> validations = function.annotations("validateArg").stream()
                .map(rule -> new Action.Validation(
                        evaluator.argument(rule, 0, own),
                        new Prompt(
                                rule.at(),
                                Terms.asset(evaluator.argument(rule, 1, own), Response.class, rule.at()),
                                NOTHING,
                                validated(function, rule, own),
                                null)))
                .toList();
        Type result = function.signature().result();
        return new Action(
                function.name(),
                arguments,
                result.equals(Type.Variable.NOTHING) ? "" : result.text(),
                slots(result),
                validations);
    }

    private List<Parameter> validated(Symbol.OfFunction function, Code.Call rule, Map<String, Term> own) {
        List<Parameter> parameters = askable(evaluator.argument(rule, 2, own), rule.at());
        if (parameters.isEmpty()
                || parameters.stream().anyMatch(parameter -> !parameter.owner().equals(function.name()))) {
            throw new FaultException(
                    rule.at(),
                    "The validation must name arguments of %s that users can give.".formatted(function.simpleName()),
                    "End it like: %s.arguments.NAME".formatted(function.simpleName()));
        }
        return parameters;
    }
}
