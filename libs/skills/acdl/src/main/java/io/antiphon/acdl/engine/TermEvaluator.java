package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.ConversationValues.Mention;
import io.antiphon.acdl.program.AcdlAction;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.Localized;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.program.SlotShape;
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

/**
 * Evaluates terms and action arguments in one conversation. A synonym that the user said evaluates to its canonical
 * slot value.
 */
record TermEvaluator(AcdlProgram program, Locale locale, ConversationValues conversationValues) {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonNode NULL = NODES.nullNode();
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?");

    static boolean isAbsent(JsonNode value) {
        return value.isNull() || value.isMissingNode();
    }

    static JsonNode argumentValue(JsonNode arguments, ActionParameter parameter) {
        return arguments.at("/" + parameter.name().replace('.', '/'));
    }

    static JsonNode toJson(SlotShape shape, List<SlotValue> values, Function<SlotValue, String> text) {
        List<JsonNode> all = values.stream()
                .map(text)
                .map(each -> shape.numeric() && NUMBER.matcher(each).matches()
                        ? JsonMapper.shared().readTree(each)
                        : NODES.stringNode(each))
                .toList();
        return shape.many() ? NODES.arrayNode().addAll(all) : all.getFirst();
    }

    static JsonNode toJson(Mention mention) {
        return toJson(mention.shape(), mention.values(), SlotValue::canonical);
    }

    static void setArgument(ObjectNode arguments, ActionParameter parameter, JsonNode value) {
        ObjectNode owner = arguments;
        List<String> path = List.of(parameter.name().split("\\.", -1));
        for (String name : path.subList(0, path.size() - 1)) {
            owner = owner.get(name) instanceof ObjectNode inner ? inner : owner.putObject(name);
        }
        owner.set(path.getLast(), value);
    }

    void assign(ActionParameter parameter, List<SlotValue> values) {
        SlotShape shape = program.shape(parameter);
        if (mentionFor(parameter)
                .map(TermEvaluator::toJson)
                .filter(toJson(shape, values, SlotValue::canonical)::equals)
                .isEmpty()) {
            conversationValues.confirmed.removeAll(
                    List.of(parameter, ConversationValues.wholeAction(parameter.owner())));
        }
        conversationValues.addMention(parameter, shape, isOnlyOfItsType(parameter), values);
    }

    /**
     * Returns the value that the user gave for the parameter, or else a value that can be carried over. Nothing is
     * carried over to a slot that no action takes.
     */
    Optional<Mention> mentionFor(ActionParameter parameter) {
        return conversationValues
                .mentionInSample(parameter)
                .or(() -> program.actions().containsKey(parameter.owner())
                                && program.shapes().containsKey(parameter)
                        ? conversationValues
                                .unusedMention(parameter)
                                .or(() -> conversationValues.carriedOverMention(
                                        parameter, program.shape(parameter), isOnlyOfItsType(parameter)))
                        : Optional.empty());
    }

    /** Returns the latest mention that has exactly this value. */
    Optional<Mention> mentionOf(JsonNode value) {
        return conversationValues.mentions.reversed().stream()
                .filter(mention -> toJson(mention).equals(value))
                .findFirst();
    }

    /** Returns an action's current arguments. If a call step is given, its argument terms are evaluated too. */
    ObjectNode arguments(String name, Optional<ProgramStep.Call> call) {
        AcdlAction action = program.action(name);
        Map<String, RuntimeTerm> terms = call.map(ProgramStep.Call::arguments).orElse(Map.of());
        ObjectNode arguments = NODES.objectNode();
        terms.forEach((argument, term) -> arguments.set(argument, evaluate(term).deepCopy()));
        for (ActionParameter parameter : program.parameters(name)) {
            boolean open = isAbsent(argumentValue(arguments, parameter))
                    && (!terms.containsKey(parameter.argument())
                            || !program.shape(parameter).optional());
            (open ? mentionFor(parameter) : conversationValues.mentionForNextCall(parameter))
                    .ifPresent(mention -> setArgument(arguments, parameter, toJson(mention)));
        }
        action.arguments().forEach((argument, declared) -> {
            if (isAbsent(arguments.path(argument))) {
                arguments.set(
                        argument,
                        declared.optional()
                                ? evaluate(declared.defaultValue())
                                : latestOfType(declared.type())
                                        .map(ConversationValues.CompletedCall::result)
                                        .orElse(NULL));
            }
        });
        return arguments.removeIf(TermEvaluator::isAbsent);
    }

    /**
     * Replaces outdated results with newer results of the same type. This is needed when the conversation moves to
     * another sample, because that sample may refer to an older call. A result that was derived from another result of
     * its type, such as the next page of a list, replaces that result. Any result from this sample also replaces one of
     * its type from an earlier sample.
     */
    void supersedeResults() {
        conversationValues.calls.replaceAll(old -> {
            String type = program.action(old.action()).resultType();
            return latestOfType(type)
                    .filter(newer -> newer.at() > old.at())
                    .filter(newer -> !conversationValues.isOfThisSample(old)
                            || ((ProgramStep.Call) program.step(newer.step()))
                                    .arguments().values().stream().anyMatch(term -> uses(term, type)))
                    .map(newer -> old.withResult(newer.result()))
                    .orElse(old);
        });
    }

    boolean isTrue(RuntimeTerm condition, JsonNode arguments) {
        return evaluate(condition, arguments).asBoolean(false);
    }

    JsonNode evaluate(RuntimeTerm term) {
        return evaluate(term, NULL);
    }

    private JsonNode evaluate(RuntimeTerm term, JsonNode arguments) {
        Function<RuntimeTerm, JsonNode> part = each -> evaluate(each, arguments);
        JsonNode value = switch (term) {
            case RuntimeTerm.Constant constant -> constant.value();
            case RuntimeTerm.Text text -> NODES.stringNode(text.value());
            case RuntimeTerm.EventSlot eventSlot -> evaluate(program.binding(eventSlot.step(), eventSlot.field()));
            case RuntimeTerm.UserValue(ActionParameter parameter, int number) ->
                conversationValues
                        .findCall(parameter.owner(), number)
                        .map(completedCall -> argumentValue(completedCall.arguments(), parameter))
                        .or(() -> mentionFor(parameter).map(TermEvaluator::toJson))
                        .orElse(NULL);
            case RuntimeTerm.Argument argument -> arguments.path(argument.name());
            case RuntimeTerm.Result(String action, int number) ->
                conversationValues
                        .findCall(action, number)
                        .or(() -> latestOfType(program.action(action).resultType()))
                        .or(() -> conversationValues.latestCall(action))
                        .map(ConversationValues.CompletedCall::result)
                        .orElse(NULL);
            case RuntimeTerm.Member member -> part.apply(member.owner()).path(member.name());
            case RuntimeTerm.Items items ->
                NODES.arrayNode().addAll(items.items().stream().map(part).toList());
            case RuntimeTerm.Fields fields -> {
                ObjectNode object = NODES.objectNode();
                fields.fields().forEach((name, field) -> object.set(name, part.apply(field)));
                yield object.removeIf(TermEvaluator::isAbsent);
            }
            case RuntimeTerm.Operation(String function, List<RuntimeTerm> operands)
            when function.equals("isInCatalog") -> NODES.booleanNode(isInCatalog(part.apply(operands.getFirst())));
            case RuntimeTerm.Operation operation ->
                CoreOperations.apply(
                        operation.function(),
                        operation.operands().stream().map(part).toList());
            case RuntimeTerm.Conditional either ->
                part.apply(isTrue(either.condition(), arguments) ? either.then() : either.otherwise());
            case RuntimeTerm.Returned returned ->
                part.apply(returned.bySample()
                        .get(Math.min(
                                conversationValues.returns.getOrDefault(returned.dialog(), Integer.MAX_VALUE),
                                returned.bySample().size() - 1)));
            case RuntimeTerm.Variations variations ->
                Localized.bestMatches(variations.values(), locale).stream()
                        .findFirst()
                        .map(part)
                        .orElse(NULL);
            case RuntimeTerm.Asset asset -> NULL;
        };
        return value.isMissingNode() ? NULL : value;
    }

    /**
     * Returns whether the value is listed in its slot type. Amazon's built-in types have no lists here, so every value
     * of such a type counts.
     */
    private boolean isInCatalog(JsonNode value) {
        return !isAbsent(value)
                && mentionOf(value)
                        .filter(mention -> !mention.shape().type().startsWith("AMAZON."))
                        .map(mention -> mention.values().stream()
                                .allMatch(each -> each.resolutions().isEmpty()
                                        || each.match().isPresent()))
                        .orElse(true);
    }

    /** Returns the latest call that returned a record of the type. */
    private Optional<ConversationValues.CompletedCall> latestOfType(String type) {
        return conversationValues.calls.stream()
                .filter(completedCall -> completedCall.result().isObject()
                        && program.action(completedCall.action()).resultType().equals(type))
                .max(Comparator.comparingInt(ConversationValues.CompletedCall::at));
    }

    /** Returns whether the term reads from a result of the type. */
    private boolean uses(RuntimeTerm term, String type) {
        return term instanceof RuntimeTerm.Result result
                ? program.action(result.action()).resultType().equals(type)
                : term.parts().stream().anyMatch(part -> uses(part, type));
    }

    boolean isOnlyOfItsType(ActionParameter parameter) {
        return program.parameters(parameter.owner()).stream()
                        .filter(other -> program.shape(other)
                                .type()
                                .equals(program.shape(parameter).type()))
                        .count()
                == 1;
    }
}
