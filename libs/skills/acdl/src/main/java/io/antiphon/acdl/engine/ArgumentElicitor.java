package io.antiphon.acdl.engine;

import static io.antiphon.acdl.program.RuntimeTerm.Constant.NOTHING;
import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.engine.ConversationPosition.Waiting;
import io.antiphon.acdl.program.AcdlAction;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.ResponseWithPayload;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.conversation.Speech;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Asks the user for an action's missing arguments and confirmations. The methods that may ask return whether they asked
 * a question.
 */
final class ArgumentElicitor {

    private final StepRunner runner;
    private final LocalizedProgram program;
    private final ConversationValues conversationValues;

    /** The reprompt of a response that has already asked the next question, so that the question is not said twice. */
    private @Nullable Speech alreadyAsked;

    ArgumentElicitor(StepRunner runner) {
        this.runner = runner;
        this.program = runner.program();
        this.conversationValues = runner.conversationValues();
    }

    void alreadyAsked(Speech reprompt) {
        alreadyAsked = reprompt;
    }

    boolean ask(ProgramStep.Ask step, int at) {
        if (step.ignoresEarlierValues()) {
            step.parameters().stream()
                    .filter(parameter -> !conversationValues.isAnswered(parameter))
                    .forEach(conversationValues::forget);
        }
        return step.parameters().stream()
                        .map(ActionParameter::owner)
                        .distinct()
                        .anyMatch(action -> askAgainIfInvalid(action, at))
                || askFor(step.parameters(), step.prompts(), at);
    }

    /** Asks for any required argument of the action that is missing or invalid. */
    boolean askForRequired(String action, int at) {
        return askAgainIfInvalid(action, at)
                || askFor(
                        program.parameters(action).stream()
                                .filter(parameter -> !program.shape(parameter).optional())
                                .toList(),
                        List.of(),
                        at);
    }

    boolean confirm(ProgramStep.Confirm step, int at) {
        String action = step.action();
        if (step.parameters().isEmpty()) {
            if (askForRequired(action, at)) {
                return true;
            }
            return !conversationValues.confirmed.contains(ConversationValues.wholeAction(action))
                    && askQuestion(
                            step.prompts().getFirst(),
                            List.of(),
                            action,
                            Waiting.CONFIRMATION,
                            "The sample requires a confirmation before %s is called.".formatted(action),
                            at);
        }
        if (askAgainIfInvalid(action, at)
                || askFor(
                        step.parameters().stream()
                                .filter(parameter -> !program.shape(parameter).optional())
                                .toList(),
                        List.of(),
                        at)) {
            return true;
        }
        List<ActionParameter> open = step.parameters().stream()
                .filter(parameter -> !conversationValues.confirmed.contains(parameter) && hasValue(parameter, at))
                .toList();
        return bestPrompt(step.prompts(), open)
                .map(prompt -> askQuestion(
                        prompt,
                        prompt.parameters(),
                        action,
                        Waiting.CONFIRMATION,
                        "%s must be confirmed.".formatted(labels(open)),
                        at))
                .orElse(false);
    }

    private boolean askAgainIfInvalid(String action, int at) {
        JsonNode arguments = arguments(action, at);
        for (AcdlAction.Validation rule : program.action(action).validations()) {
            List<ActionParameter> parameters = rule.prompt().parameters();
            boolean known = parameters.stream().allMatch(parameter -> hasValue(parameter, at))
                    && hasRequiredArguments(rule.condition(), action, arguments);
            if (known && !runner.evaluator().isTrue(rule.condition(), arguments)) {
                askQuestion(
                        rule.prompt(),
                        parameters,
                        action,
                        Waiting.VALUE,
                        "%s fails the validation.".formatted(labels(parameters)),
                        at);
                parameters.forEach(conversationValues::reject);
                return true;
            }
        }
        return false;
    }

    /** Returns whether a validation can be checked, which needs a value for each required argument in its condition. */
    private boolean hasRequiredArguments(RuntimeTerm condition, String action, JsonNode arguments) {
        return condition instanceof RuntimeTerm.Argument(String name)
                ? arguments.has(name)
                        || requireNonNull(program.action(action).arguments().get(name))
                                .optional()
                : condition.parts().stream().allMatch(part -> hasRequiredArguments(part, action, arguments));
    }

    /**
     * Asks for the wanted parameters that have no value.
     *
     * @param own the step's own prompts, which are preferred to the prompts of other samples
     */
    boolean askFor(List<ActionParameter> wanted, List<ResponseWithPayload> own, int at) {
        Predicate<ActionParameter> lacking =
                parameter -> !hasValue(parameter, at) && !conversationValues.declined.contains(parameter);
        List<ActionParameter> missing =
                applyArgumentOrder(wanted.stream().filter(lacking).toList(), lacking);
        if (missing.isEmpty()) {
            return false;
        }
        List<ResponseWithPayload> others = program.lookahead().reachable().stream()
                .flatMap(index ->
                        program.step(index) instanceof ProgramStep.Ask ask ? ask.prompts().stream() : Stream.empty())
                .toList();
        String action = missing.getFirst().owner();
        Optional<ResponseWithPayload> best =
                bestPrompt(Stream.concat(own.stream(), others.stream()).toList(), missing);
        if (best.isPresent()) {
            List<ActionParameter> asked =
                    best.get().parameters().stream().filter(missing::contains).toList();
            return askQuestion(
                    best.get(),
                    asked,
                    action,
                    Waiting.VALUE,
                    "Missing: %s. This prompt asks for the most missing arguments and the fewest others."
                            .formatted(labels(missing)),
                    at);
        }
        String name = missing.getFirst()
                .lastName()
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ")
                .toLowerCase(program.locale());
        return awaitAnswer(
                runner.replyBuilder()
                        .sayBuiltIn(
                                "ask",
                                program.builtInText("ask").replace("{}", name),
                                "Missing: %s. No sample asks for it.".formatted(labels(missing))),
                missing.subList(0, 1),
                Waiting.VALUE,
                at);
    }

    /** Applies the policy {@code EnsureArgOrder}, under which only the first missing argument can be asked for. */
    private List<ActionParameter> applyArgumentOrder(
            List<ActionParameter> missing, Predicate<ActionParameter> lacking) {
        return program.settings().order().stream()
                .filter(order -> !Collections.disjoint(order, missing))
                .findFirst()
                .map(order -> order.stream()
                        .filter(parameter -> missing.contains(parameter)
                                || (lacking.test(parameter)
                                        && !program.shape(parameter).optional()))
                        .limit(1)
                        .toList())
                .orElse(missing);
    }

    /**
     * Returns the prompt that asks for the fewest unwanted parameters. Ties go to the prompt that asks for the most
     * wanted parameters, and then to the first.
     */
    private static Optional<ResponseWithPayload> bestPrompt(
            List<ResponseWithPayload> prompts, List<ActionParameter> wanted) {
        ToIntFunction<ResponseWithPayload> covered = prompt ->
                (int) prompt.parameters().stream().filter(wanted::contains).count();
        return prompts.stream()
                .filter(prompt -> covered.applyAsInt(prompt) > 0)
                .min(Comparator.<ResponseWithPayload>comparingInt(
                                prompt -> prompt.parameters().size() - covered.applyAsInt(prompt))
                        .thenComparingInt(prompt -> -covered.applyAsInt(prompt)));
    }

    /**
     * Says the prompt and waits for the answer. A prompt without a payload gets the action's arguments as its payload.
     */
    private boolean askQuestion(
            ResponseWithPayload prompt,
            List<ActionParameter> asked,
            String action,
            Waiting waiting,
            String reason,
            int at) {
        JsonNode payload = prompt.payload().equals(NOTHING)
                ? arguments(action, at)
                : runner.evaluator().evaluate(prompt.payload());
        return awaitAnswer(
                alreadyAsked != null ? alreadyAsked : runner.replyBuilder().say(prompt, payload, reason),
                asked,
                waiting,
                at);
    }

    private boolean awaitAnswer(Speech reprompt, List<ActionParameter> asked, Waiting waiting, int at) {
        ConversationPosition position = runner.position();
        position.question = runner.replyBuilder().ask(reprompt, waiting == Waiting.CONFIRMATION);
        position.waiting = waiting;
        position.asked = asked;
        position.at = at;
        position.lastSay = ConversationPosition.NOWHERE;
        return true;
    }

    private boolean hasValue(ActionParameter parameter, int at) {
        return !TermEvaluator.isAbsent(TermEvaluator.argumentValue(arguments(parameter.owner(), at), parameter));
    }

    private JsonNode arguments(String action, int at) {
        return runner.evaluator().arguments(action, program.lookahead().nextCall(at, action));
    }

    private static String labels(List<ActionParameter> parameters) {
        return parameters.stream().map(ActionParameter::label).collect(Collectors.joining(", "));
    }
}
