package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.StepRouteFinder.Route;
import io.antiphon.acdl.engine.StepRouteFinder.Traversal;
import io.antiphon.acdl.program.AcdlResponse;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.alexa.ConversationsApiRequest;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the program's steps for one turn, until a step needs the user's input or an API's result. */
final class StepRunner {

    private static final int STOP = ConversationPosition.NOWHERE;

    private final LocalizedProgram localizedProgram;
    private final AcdlState acdlState;
    private final AcdlReplyBuilder acdlReplyBuilder;
    private final StepRouteFinder routes;
    private final ArgumentElicitor argumentElicitor;
    private @Nullable ConversationsApiRequest call;

    /** The last question step, if it was skipped because the user had already answered it. */
    private @Nullable ProgramStep skippedQuestion;

    StepRunner(LocalizedProgram localizedProgram, AcdlState acdlState) {
        this.localizedProgram = localizedProgram;
        this.acdlState = acdlState;
        this.acdlReplyBuilder = new AcdlReplyBuilder(localizedProgram, acdlState);
        this.routes = new StepRouteFinder(localizedProgram, acdlState);
        this.argumentElicitor = new ArgumentElicitor(this);
    }

    LocalizedProgram stage() {
        return localizedProgram;
    }

    AcdlState memory() {
        return acdlState;
    }

    ConversationFacts context() {
        return acdlState.context;
    }

    ConversationPosition standing() {
        return acdlState.standing;
    }

    AcdlReplyBuilder voice() {
        return acdlReplyBuilder;
    }

    StepRouteFinder routes() {
        return routes;
    }

    ArgumentElicitor questions() {
        return argumentElicitor;
    }

    TermEvaluator values() {
        return localizedProgram.values(acdlState);
    }

    /** Runs from the given step. The conversation returns to this step whenever a value changes. */
    void runFrom(int first) {
        standing().clearQuestion();
        standing().stretch = first;
        standing().lastSay = ConversationPosition.NOWHERE;
        standing().askedForMore = false;
        for (int at = first; at != STOP; ) {
            at = runStep(at);
        }
    }

    void awaitCall(ConversationsApiRequest request, int at) {
        call = request;
        standing().waiting = ConversationPosition.Waiting.RESULT;
        standing().at = at;
    }

    void askForMore(String reason) {
        standing().clearQuestion();
        standing().lastSay = ConversationPosition.NOWHERE;
        standing().askedForMore = true;
        acdlReplyBuilder.ask(acdlReplyBuilder.say(AcdlResponse.Role.REQMORE, reason), false);
    }

    AcdlTurnResult toResult() {
        if (call == null) {
            if (standing().ending) {
                acdlReplyBuilder.end();
            }
            if (!acdlReplyBuilder.hasAsked()) {
                acdlReplyBuilder.ask(acdlReplyBuilder.speechOf(AcdlResponse.Role.REQMORE), false);
            }
            Reply said = acdlReplyBuilder.reply();
            acdlState.last = said.withAttachments(List.copyOf(said.all(Attachment.QuickReplies.class)));
        }
        return new AcdlTurnResult(acdlReplyBuilder.reply(), call, acdlState.toJson(), acdlReplyBuilder.trace());
    }

    /** Runs one step, and returns the index of the next step, or STOP. */
    private int runStep(int at) {
        return switch (localizedProgram.step(at)) {
            case ProgramStep.Jump jump -> jump.to();
            case ProgramStep.Return end -> {
                context().returns.put(end.dialog(), end.sample());
                yield end.to();
            }
            case ProgramStep.Branch branch -> {
                boolean holds = values().evaluate(branch.condition()).asBoolean(false);
                acdlReplyBuilder.addDecision(
                        Decision.Kind.CONDITION,
                        "if",
                        holds ? "The condition is true." : "The condition is false.",
                        branch.at());
                yield holds ? at + 1 : branch.otherwise();
            }
            case ProgramStep.Fork fork -> chooseSample(fork, at);
            case ProgramStep.Expect expect -> isAnswered(at) ? at + 1 : waitAt(at);
            case ProgramStep.Ask ask -> argumentElicitor.ask(ask, at) ? STOP : skipQuestion(ask, at + 1);
            case ProgramStep.Confirm confirm ->
                argumentElicitor.confirm(confirm, at)
                        ? STOP
                        : skipQuestion(confirm, stepAfterConfirmation(confirm, at));
            case ProgramStep.Call step -> {
                if (!argumentElicitor.askForRequired(step.action(), at)) {
                    new ApiCallHandler(this).call(step, at);
                }
                yield STOP;
            }
            case ProgramStep.Say say -> say(say, at);
            case ProgramStep.End end -> waitAt(at);
        };
    }

    private int skipQuestion(ProgramStep question, int next) {
        skippedQuestion = question;
        return next;
    }

    /** Returns whether the step only expects the answer to a question that was skipped. */
    private boolean isAnswered(int at) {
        return switch (skippedQuestion) {
            case ProgramStep.Ask ask ->
                localizedProgram.expect(at).act() == ProgramStep.Expect.Act.INFORM
                        || !Collections.disjoint(
                                ask.parameters(),
                                localizedProgram.eventGroups().parameters(at).values());
            case ProgramStep.Confirm confirm ->
                localizedProgram.lookahead().expectedConfirmation(at) == Confirmation.CONFIRMED;
            case null, default -> false;
        };
    }

    /**
     * Returns the step that follows a confirmed question. If this sample only shows the user saying no, continues in a
     * sample that shows a yes, or else with the call itself.
     */
    private int stepAfterConfirmation(ProgramStep.Confirm confirm, int at) {
        return Stream.concat(Stream.of(at), localizedProgram.lookahead().equivalentSteps(at).stream())
                .filter(equivalent -> routes.from(equivalent + 1, Traversal.TRUE_CONDITIONS).stream()
                        .anyMatch(route ->
                                localizedProgram.lookahead().expectedConfirmation(route.step()) != Confirmation.DENIED))
                .map(equivalent -> equivalent + 1)
                .findFirst()
                .or(() -> localizedProgram.lookahead().callsOf(confirm.action()).stream()
                        .findFirst())
                .orElse(at + 1);
    }

    private int chooseSample(ProgramStep.Fork fork, int at) {
        if (acdlReplyBuilder.hasSpoken()
                && skippedQuestion == null
                && routes.from(at, Traversal.TRUE_CONDITIONS).stream().anyMatch(routes::expects)) {
            return waitAt(at);
        }
        Optional<ProgramStep.Fork.Option> best = routes.enabledOptions(fork).stream()
                .filter(option -> routes.from(option.first(), Traversal.TRUE_CONDITIONS).stream()
                        .anyMatch(this::canContinue))
                .min(Comparator.comparing((ProgramStep.Fork.Option option) -> onlyReportsFailure(option.first()))
                        .thenComparingInt(option -> -new SampleScorer(localizedProgram)
                                .scoreSample(
                                        option.first(),
                                        parameter -> context()
                                                .mentionInSample(parameter)
                                                .isPresent())));
        return best.map(ProgramStep.Fork.Option::first).orElseGet(() -> waitAt(at));
    }

    private boolean canContinue(Route route) {
        return !routes.expects(route) || isAnswered(route.step());
    }

    /**
     * Returns whether every path from this step leads, without a condition, to a response that reports a failed call.
     */
    boolean onlyReportsFailure(int first) {
        return routes.from(first, Traversal.TRUE_CONDITIONS).stream()
                .allMatch(route -> !route.conditional()
                        && localizedProgram.step(route.step()) instanceof ProgramStep.Say say
                        && !say.failed().isEmpty());
    }

    private int say(ProgramStep.Say say, int at) {
        skippedQuestion = null;
        Speech reprompt = acdlReplyBuilder.say(
                say.prompt(), values().evaluate(say.prompt().payload()), "The response comes next in the sample.");
        standing().lastSay = at;
        standing().stretch = at + 1;
        switch (say.then()) {
            case NOTHING -> {}
            case QUESTION -> argumentElicitor.alreadyAsked(reprompt);
            case BYE -> standing().ending = true;
            case OFFER ->
                standing().question =
                        acdlReplyBuilder.ask(reprompt, say.prompt().parameters().isEmpty());
            case REQ_ALT, REQ_MORE -> acdlReplyBuilder.ask(reprompt, false);
        }
        boolean continues = say.then() == ProgramStep.Say.NextAct.NOTHING
                || say.then() == ProgramStep.Say.NextAct.QUESTION
                || routes.from(at + 1, Traversal.TRUE_CONDITIONS).stream()
                        .allMatch(route -> localizedProgram.step(route.step()) instanceof ProgramStep.Say);
        return continues ? at + 1 : waitAt(at + 1);
    }

    private int waitAt(int at) {
        standing().at = at;
        if (!acdlReplyBuilder.hasSpoken() && standing().ending) {
            acdlReplyBuilder.say(AcdlResponse.Role.BYE, "The conversation ends, and the sample says nothing.");
        } else if (!acdlReplyBuilder.hasSpoken()) {
            askForMore("The sample has nothing to say here.");
        }
        return STOP;
    }
}
