package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.Context.Mention;
import io.antiphon.acdl.program.Action;
import io.antiphon.acdl.program.Localised;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.acdl.program.Step;
import io.antiphon.acdl.program.Term;
import io.antiphon.conversation.SlotValue;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Gives terms and arguments their values in one conversation. A user's synonym counts as the entry that it stands for. */
record Values(Program program, Locale locale, Context context) {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonNode NULL = NODES.nullNode();
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?");

    static boolean isAbsent(JsonNode value) {
        return value.isNull() || value.isMissingNode();
    }

    static JsonNode at(JsonNode arguments, Parameter parameter) {
        return arguments.at("/" + parameter.name().replace('.', '/'));
    }

    static JsonNode json(SlotShape shape, List<SlotValue> values, Function<SlotValue, String> text) {
        List<JsonNode> all = values.stream()
                .map(text)
                .map(each -> shape.numeric() && NUMBER.matcher(each).matches()
                        ? JsonMapper.shared().readTree(each)
                        : NODES.stringNode(each))
                .toList();
        return shape.many() ? NODES.arrayNode().addAll(all) : all.getFirst();
    }

    static JsonNode json(Mention mention) {
        return json(mention.shape(), mention.values(), SlotValue::canonical);
    }

    static void put(ObjectNode arguments, Parameter parameter, JsonNode value) {
        ObjectNode owner = arguments;
        List<String> path = List.of(parameter.name().split("\\.", -1));
        for (String name : path.subList(0, path.size() - 1)) {
            owner = owner.get(name) instanceof ObjectNode inner ? inner : owner.putObject(name);
        }
        owner.set(path.getLast(), value);
    }

    void give(Parameter parameter, List<SlotValue> values) {
        SlotShape shape = program.shape(parameter);
        if (mention(parameter)
                .map(Values::json)
                .filter(json(shape, values, SlotValue::canonical)::equals)
                .isEmpty()) {
            context.confirmed.removeAll(List.of(parameter, Context.whole(parameter.owner())));
        }
        context.give(parameter, shape, isAlone(parameter), values);
    }

    /** What the user has given for it, or else what can be carried over. A slot that goes to no action is never carried. */
    Optional<Mention> mention(Parameter parameter) {
        return context.own(parameter)
                .or(() -> program.actions().containsKey(parameter.owner())
                                && program.shapes().containsKey(parameter)
                        ? context.unspent(parameter)
                                .or(() -> context.carried(parameter, program.shape(parameter), isAlone(parameter)))
                        : Optional.empty());
    }

    /** The latest mention of that very value. */
    Optional<Mention> mentionOf(JsonNode value) {
        return context.mentions.reversed().stream()
                .filter(mention -> json(mention).equals(value))
                .findFirst();
    }

    /** The arguments of an action as they stand, for its call at the given step if there is one. */
    ObjectNode arguments(String name, Optional<Step.Call> call) {
        Action action = program.action(name);
        Map<String, Term> terms = call.map(Step.Call::arguments).orElse(Map.of());
        ObjectNode arguments = NODES.objectNode();
        terms.forEach((argument, term) -> arguments.set(argument, of(term).deepCopy()));
        for (Parameter parameter : program.parameters(name)) {
            boolean open = isAbsent(at(arguments, parameter))
                    && (!terms.containsKey(parameter.argument())
                            || !program.shape(parameter).optional());
            (open ? mention(parameter) : context.fresh(parameter))
                    .ifPresent(mention -> put(arguments, parameter, json(mention)));
        }
        action.arguments().forEach((argument, declared) -> {
            if (isAbsent(arguments.path(argument))) {
                arguments.set(
                        argument,
                        declared.optional()
                                ? of(declared.usual())
                                : latestOfType(declared.type())
                                        .map(Context.Made::result)
                                        .orElse(NULL));
            }
        });
        return arguments.removeIf(Values::isAbsent);
    }

    /**
     * For a move to another sample, which knows nothing of some calls. A result that was made from another of its type, as the
     * next page is from a page, takes that one's place. So does any result of this sample for one of an earlier sample.
     */
    void supersedeResults() {
        context.calls.replaceAll(old -> {
            String type = program.action(old.action()).resultType();
            return latestOfType(type)
                    .filter(newer -> newer.at() > old.at())
                    .filter(newer -> !context.isOfThisSample(old)
                            || ((Step.Call) program.step(newer.step()))
                                    .arguments().values().stream().anyMatch(term -> uses(term, type)))
                    .map(newer -> old.giving(newer.result()))
                    .orElse(old);
        });
    }

    boolean holds(Term condition, JsonNode arguments) {
        return of(condition, arguments).asBoolean(false);
    }

    JsonNode of(Term term) {
        return of(term, NULL);
    }

    private JsonNode of(Term term, JsonNode arguments) {
        Function<Term, JsonNode> part = each -> of(each, arguments);
        JsonNode value = switch (term) {
            case Term.Constant constant -> constant.value();
            case Term.Text text -> NODES.stringNode(text.value());
            case Term.Heard heard -> of(program.binding(heard.step(), heard.field()));
            case Term.Given(Parameter parameter, int number) ->
                context.call(parameter.owner(), number)
                        .map(made -> at(made.arguments(), parameter))
                        .or(() -> mention(parameter).map(Values::json))
                        .orElse(NULL);
            case Term.Argument argument -> arguments.path(argument.name());
            case Term.Result(String action, int number) ->
                context.call(action, number)
                        .or(() -> latestOfType(program.action(action).resultType()))
                        .or(() -> context.latest(action))
                        .map(Context.Made::result)
                        .orElse(NULL);
            case Term.Member member -> part.apply(member.owner()).path(member.name());
            case Term.Items items ->
                NODES.arrayNode().addAll(items.items().stream().map(part).toList());
            case Term.Fields fields -> {
                ObjectNode object = NODES.objectNode();
                fields.fields().forEach((name, field) -> object.set(name, part.apply(field)));
                yield object.removeIf(Values::isAbsent);
            }
            case Term.Operation(String function, List<Term> operands)
            when function.equals("isInCatalog") -> NODES.booleanNode(isInCatalog(part.apply(operands.getFirst())));
            case Term.Operation operation ->
                Operations.apply(
                        operation.function(),
                        operation.operands().stream().map(part).toList());
            case Term.Conditional either ->
                part.apply(holds(either.condition(), arguments) ? either.then() : either.otherwise());
            case Term.Returned returned ->
                part.apply(returned.bySample()
                        .get(Math.min(
                                context.returns.getOrDefault(returned.dialog(), Integer.MAX_VALUE),
                                returned.bySample().size() - 1)));
            case Term.Variations variations ->
                Localised.best(variations.values(), locale).stream()
                        .findFirst()
                        .map(part)
                        .orElse(NULL);
            case Term.Asset asset -> NULL;
        };
        return value.isMissingNode() ? NULL : value;
    }

    /** There are no lists behind Amazon's types, so any value of one counts. */
    private boolean isInCatalog(JsonNode value) {
        return !isAbsent(value)
                && mentionOf(value)
                        .filter(mention -> !mention.shape().type().startsWith("AMAZON."))
                        .map(mention -> mention.values().stream()
                                .allMatch(each -> each.resolutions().isEmpty()
                                        || each.match().isPresent()))
                        .orElse(true);
    }

    /** The latest call that has given a record of the type. */
    private Optional<Context.Made> latestOfType(String type) {
        return context.calls.stream()
                .filter(made -> made.result().isObject()
                        && program.action(made.action()).resultType().equals(type))
                .max(Comparator.comparingInt(Context.Made::at));
    }

    /** Whether the term takes anything from a result of the type. */
    private boolean uses(Term term, String type) {
        return term instanceof Term.Result result
                ? program.action(result.action()).resultType().equals(type)
                : term.parts().stream().anyMatch(part -> uses(part, type));
    }

    boolean isAlone(Parameter parameter) {
        return program.parameters(parameter.owner()).stream()
                        .filter(other -> program.shape(other)
                                .type()
                                .equals(program.shape(parameter).type()))
                        .count()
                == 1;
    }
}
