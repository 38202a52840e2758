package io.antiphon.acdl.engine;

import static io.antiphon.acdl.program.Term.Constant.NOTHING;
import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.engine.Standing.Waiting;
import io.antiphon.acdl.program.Action;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Prompt;
import io.antiphon.acdl.program.Step;
import io.antiphon.acdl.program.Term;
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

/** Asks for what an action still needs. Each method says whether it has put a question. */
final class Questions {

    private final Walk walk;
    private final Stage stage;
    private final Context context;

    /** The words of a response that has put the coming question already. */
    private @Nullable Speech alreadyAsked;

    Questions(Walk walk) {
        this.walk = walk;
        this.stage = walk.stage();
        this.context = walk.context();
    }

    void alreadyAsked(Speech again) {
        alreadyAsked = again;
    }

    boolean ask(Step.Ask step, int at) {
        if (step.anew()) {
            step.parameters().stream()
                    .filter(parameter -> !context.isAnswered(parameter))
                    .forEach(context::forget);
        }
        return step.parameters().stream().map(Parameter::owner).distinct().anyMatch(action -> isInvalid(action, at))
                || askFor(step.parameters(), step.prompts(), at);
    }

    /** For all that the action requires. */
    boolean complete(String action, int at) {
        return isInvalid(action, at)
                || askFor(
                        stage.program().parameters(action).stream()
                                .filter(parameter ->
                                        !stage.program().shape(parameter).optional())
                                .toList(),
                        List.of(),
                        at);
    }

    boolean confirm(Step.Confirm step, int at) {
        String action = step.action();
        if (step.parameters().isEmpty()) {
            if (complete(action, at)) {
                return true;
            }
            return !context.confirmed.contains(Context.whole(action))
                    && put(
                            step.prompts().getFirst(),
                            List.of(),
                            action,
                            Waiting.CONFIRMATION,
                            "The sample has %s confirmed before it is called.".formatted(action),
                            at);
        }
        if (isInvalid(action, at)
                || askFor(
                        step.parameters().stream()
                                .filter(parameter ->
                                        !stage.program().shape(parameter).optional())
                                .toList(),
                        List.of(),
                        at)) {
            return true;
        }
        List<Parameter> open = step.parameters().stream()
                .filter(parameter -> !context.confirmed.contains(parameter) && has(parameter, at))
                .toList();
        return best(step.prompts(), open)
                .map(prompt -> put(
                        prompt,
                        prompt.parameters(),
                        action,
                        Waiting.CONFIRMATION,
                        "%s must be confirmed.".formatted(labels(open)),
                        at))
                .orElse(false);
    }

    private boolean isInvalid(String action, int at) {
        JsonNode arguments = arguments(action, at);
        for (Action.Validation rule : stage.program().action(action).validations()) {
            List<Parameter> parameters = rule.prompt().parameters();
            boolean known = parameters.stream().allMatch(parameter -> has(parameter, at))
                    && lacksNothing(rule.condition(), action, arguments);
            if (known && !walk.values().holds(rule.condition(), arguments)) {
                put(
                        rule.prompt(),
                        parameters,
                        action,
                        Waiting.VALUE,
                        "%s fails the validation.".formatted(labels(parameters)),
                        at);
                parameters.forEach(context::reject);
                return true;
            }
        }
        return false;
    }

    /** A condition waits for all the required arguments that it names. */
    private boolean lacksNothing(Term condition, String action, JsonNode arguments) {
        return condition instanceof Term.Argument(String name)
                ? arguments.has(name)
                        || requireNonNull(stage.program()
                                        .action(action)
                                        .arguments()
                                        .get(name))
                                .optional()
                : condition.parts().stream().allMatch(part -> lacksNothing(part, action, arguments));
    }

    /** @param own the step's prompts, which go before those of other samples */
    boolean askFor(List<Parameter> wanted, List<Prompt> own, int at) {
        Predicate<Parameter> lacking = parameter -> !has(parameter, at) && !context.declined.contains(parameter);
        List<Parameter> missing = inOrder(wanted.stream().filter(lacking).toList(), lacking);
        if (missing.isEmpty()) {
            return false;
        }
        List<Prompt> others = stage.ahead().reachable().stream()
                .flatMap(index -> stage.step(index) instanceof Step.Ask ask ? ask.prompts().stream() : Stream.empty())
                .toList();
        String action = missing.getFirst().owner();
        Optional<Prompt> best =
                best(Stream.concat(own.stream(), others.stream()).toList(), missing);
        if (best.isPresent()) {
            List<Parameter> asked =
                    best.get().parameters().stream().filter(missing::contains).toList();
            return put(
                    best.get(),
                    asked,
                    action,
                    Waiting.VALUE,
                    "Missing: %s. This prompt asks for the most of that, and the least else."
                            .formatted(labels(missing)),
                    at);
        }
        String name = missing.getFirst()
                .lastName()
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ")
                .toLowerCase(stage.locale());
        return await(
                walk.voice()
                        .sayStock(
                                "ask",
                                stage.words("ask").replace("{}", name),
                                "Missing: %s. No sample asks for it.".formatted(labels(missing))),
                missing.subList(0, 1),
                Waiting.VALUE,
                at);
    }

    /** Under {@code EnsureArgOrder} only the first that is lacking can be asked for. */
    private List<Parameter> inOrder(List<Parameter> missing, Predicate<Parameter> lacking) {
        return stage.program().settings().order().stream()
                .filter(order -> !Collections.disjoint(order, missing))
                .findFirst()
                .map(order -> order.stream()
                        .filter(parameter -> missing.contains(parameter)
                                || (lacking.test(parameter)
                                        && !stage.program().shape(parameter).optional()))
                        .limit(1)
                        .toList())
                .orElse(missing);
    }

    /** The first of those that name nothing else, or the least else, and then the most of what is wanted. */
    private static Optional<Prompt> best(List<Prompt> prompts, List<Parameter> wanted) {
        ToIntFunction<Prompt> covered = prompt ->
                (int) prompt.parameters().stream().filter(wanted::contains).count();
        return prompts.stream()
                .filter(prompt -> covered.applyAsInt(prompt) > 0)
                .min(Comparator.<Prompt>comparingInt(
                                prompt -> prompt.parameters().size() - covered.applyAsInt(prompt))
                        .thenComparingInt(prompt -> -covered.applyAsInt(prompt)));
    }

    /** A prompt without a payload gets the action's arguments. */
    private boolean put(Prompt prompt, List<Parameter> asked, String action, Waiting waiting, String reason, int at) {
        JsonNode payload = prompt.payload().equals(NOTHING)
                ? arguments(action, at)
                : walk.values().of(prompt.payload());
        return await(
                alreadyAsked != null ? alreadyAsked : walk.voice().say(prompt, payload, reason), asked, waiting, at);
    }

    private boolean await(Speech again, List<Parameter> asked, Waiting waiting, int at) {
        Standing standing = walk.standing();
        standing.question = walk.voice().ask(again, waiting == Waiting.CONFIRMATION);
        standing.waiting = waiting;
        standing.asked = asked;
        standing.at = at;
        standing.lastSay = Standing.NOWHERE;
        return true;
    }

    private boolean has(Parameter parameter, int at) {
        return !Values.isAbsent(Values.at(arguments(parameter.owner(), at), parameter));
    }

    private JsonNode arguments(String action, int at) {
        return walk.values().arguments(action, stage.ahead().nextCall(at, action));
    }

    private static String labels(List<Parameter> parameters) {
        return parameters.stream().map(Parameter::label).collect(Collectors.joining(", "));
    }
}
