package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.ReachableStepFinder.Route;
import io.antiphon.acdl.engine.ReachableStepFinder.Traversal;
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

    private final LocalizedProgram program;
    private final AcdlState state;
    private final AcdlReplyBuilder replyBuilder;
    private final ReachableStepFinder routes;
    private final ArgumentElicitor elicitor;
    private @Nullable ConversationsApiRequest call;

    /** The last question step, if it was skipped because the user had already answered it. */
    private @Nullable ProgramStep skippedQuestion;

    StepRunner(LocalizedProgram program, AcdlState state) {
        this.program = program;
        this.state = state;
        this.replyBuilder = new AcdlReplyBuilder(program, state);
        this.routes = new ReachableStepFinder(program, state);
        this.elicitor = new ArgumentElicitor(this);
    }

    LocalizedProgram program() {
        return program;
    }

    AcdlState state() {
        return state;
    }

    ConversationValues conversationValues() {
        return state.conversationValues();
    }

    ConversationPosition position() {
        return state.position();
    }

    AcdlReplyBuilder replyBuilder() {
        return replyBuilder;
    }

    ReachableStepFinder routes() {
        return routes;
    }

    ArgumentElicitor elicitor() {
        return elicitor;
    }

    TermEvaluator evaluator() {
        return program.evaluator(state);
    }

    /** Runs from the given step. The conversation returns to this step whenever a value changes. */
    void runFrom(int first) {
        position().clearQuestion();
        position().stretch = first;
        position().lastSay = ConversationPosition.NOWHERE;
        position().askedForMore = false;
        for (int at = first; at != STOP; ) {
            at = runStep(at);
        }
    }

    /** Continues with the step after the one that the route leads to. */
    void enterRoute(Route route) {
        routes.follow(route);
        program.eventGroups().groupOfStep(route.step()).ifPresent(position()::switchTo);
        runFrom(route.step() + 1);
    }

    /** Returns the action that the open question is about. */
    String actionOfQuestion() {
        return position().asked.isEmpty()
                ? ((ProgramStep.Confirm) program.step(position().at)).action()
                : position().asked.getFirst().owner();
    }

    /** Stops the turn until the caller has made the API call and returned its result. */
    void awaitCall(ConversationsApiRequest request, int at) {
        call = request;
        position().waiting = ConversationPosition.Waiting.RESULT;
        position().at = at;
    }

    /** Asks the user what else they want, because no sample continues from here. */
    void askForMore(String reason) {
        position().clearQuestion();
        position().lastSay = ConversationPosition.NOWHERE;
        position().askedForMore = true;
        replyBuilder.ask(replyBuilder.say(AcdlResponse.Role.REQMORE, reason), false);
    }

    AcdlTurnResult toResult() {
        if (call == null) {
            if (position().ending) {
                replyBuilder.end();
            }
            if (!replyBuilder.hasAsked()) {
                replyBuilder.ask(replyBuilder.speechOf(AcdlResponse.Role.REQMORE), false);
            }
            Reply said = replyBuilder.reply();
            state.last = said.withAttachments(List.copyOf(said.all(Attachment.QuickReplies.class)));
        }
        return new AcdlTurnResult(replyBuilder.reply(), call, state.toJson(), replyBuilder.trace());
    }

    /** Runs one step, and returns the index of the next step, or STOP. */
    private int runStep(int at) {
        return switch (program.step(at)) {
            case ProgramStep.Jump jump -> jump.to();
            case ProgramStep.Return end -> {
                conversationValues().returns.put(end.dialog(), end.sample());
                yield end.to();
            }
            case ProgramStep.Branch branch -> {
                boolean holds = evaluator().evaluate(branch.condition()).asBoolean(false);
                replyBuilder.addDecision(
                        Decision.Kind.CONDITION,
                        "if",
                        holds ? "The condition is true." : "The condition is false.",
                        branch.at());
                yield holds ? at + 1 : branch.otherwise();
            }
            case ProgramStep.Fork fork -> chooseSample(fork, at);
            case ProgramStep.Expect expect -> isAnswered(at) ? at + 1 : waitAt(at);
            case ProgramStep.Ask ask -> elicitor.ask(ask, at) ? STOP : skipQuestion(ask, at + 1);
            case ProgramStep.Confirm confirm ->
                elicitor.confirm(confirm, at) ? STOP : skipQuestion(confirm, stepAfterConfirmation(confirm, at));
            case ProgramStep.Call step -> {
                if (!elicitor.askForRequired(step.action(), at)) {
                    new ApiCallHandler(this).startCall(step, at);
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
                program.expect(at).act() == ProgramStep.Expect.Act.INFORM
                        || !Collections.disjoint(
                                ask.parameters(),
                                program.eventGroups().parameters(at).values());
            case ProgramStep.Confirm confirm -> program.lookahead().expectedConfirmation(at) == Confirmation.CONFIRMED;
            case null, default -> false;
        };
    }

    /**
     * Returns the step that follows a confirmed question. If this sample only shows the user saying no, continues in a
     * sample that shows a yes, or else with the call itself.
     */
    private int stepAfterConfirmation(ProgramStep.Confirm confirm, int at) {
        return Stream.concat(Stream.of(at), program.lookahead().equivalentSteps(at).stream())
                .filter(equivalent -> routes.from(equivalent + 1, Traversal.TRUE_CONDITIONS).stream()
                        .anyMatch(
                                route -> program.lookahead().expectedConfirmation(route.step()) != Confirmation.DENIED))
                .map(equivalent -> equivalent + 1)
                .findFirst()
                .or(() -> program.lookahead().callsOf(confirm.action()).stream().findFirst())
                .orElse(at + 1);
    }

    /**
     * Chooses which of a called dialog's samples to follow, and returns its first step. If the samples start by waiting
     * for the user, the turn ends at the fork instead.
     */
    private int chooseSample(ProgramStep.Fork fork, int at) {
        if (replyBuilder.hasSpoken()
                && skippedQuestion == null
                && routes.from(at, Traversal.TRUE_CONDITIONS).stream().anyMatch(routes::expects)) {
            return waitAt(at);
        }
        Optional<ProgramStep.Fork.Option> best = routes.enabledOptions(fork).stream()
                .filter(option -> routes.from(option.first(), Traversal.TRUE_CONDITIONS).stream()
                        .anyMatch(this::canContinue))
                .min(Comparator.comparing((ProgramStep.Fork.Option option) -> onlyReportsFailure(option.first()))
                        .thenComparingInt(option -> -new DialogSampleScorer(program)
                                .scoreSample(
                                        option.first(),
                                        parameter -> conversationValues()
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
                        && program.step(route.step()) instanceof ProgramStep.Say say
                        && !say.failed().isEmpty());
    }

    private int say(ProgramStep.Say say, int at) {
        skippedQuestion = null;
        Speech reprompt = replyBuilder.say(
                say.prompt(), evaluator().evaluate(say.prompt().payload()), "The response comes next in the sample.");
        position().lastSay = at;
        position().stretch = at + 1;
        switch (say.then()) {
            case NOTHING -> {}
            case QUESTION -> elicitor.alreadyAsked(reprompt);
            case BYE -> position().ending = true;
            case OFFER ->
                position().question =
                        replyBuilder.ask(reprompt, say.prompt().parameters().isEmpty());
            case REQ_ALT, REQ_MORE -> replyBuilder.ask(reprompt, false);
        }
        boolean continues = say.then() == ProgramStep.Say.NextAct.NOTHING
                || say.then() == ProgramStep.Say.NextAct.QUESTION
                || routes.from(at + 1, Traversal.TRUE_CONDITIONS).stream()
                        .allMatch(route -> program.step(route.step()) instanceof ProgramStep.Say);
        return continues ? at + 1 : waitAt(at + 1);
    }

    /** Ends the turn at the given step, where the conversation waits for the user. */
    private int waitAt(int at) {
        position().at = at;
        if (!replyBuilder.hasSpoken() && position().ending) {
            replyBuilder.say(AcdlResponse.Role.BYE, "The conversation ends, and the sample says nothing.");
        } else if (!replyBuilder.hasSpoken()) {
            askForMore("The sample has nothing to say here.");
        }
        return STOP;
    }
}
