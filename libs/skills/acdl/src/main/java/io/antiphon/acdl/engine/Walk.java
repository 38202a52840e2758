package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.Routes.Passing;
import io.antiphon.acdl.engine.Routes.Route;
import io.antiphon.acdl.program.Response;
import io.antiphon.acdl.program.Step;
import io.antiphon.alexa.ApiRequest;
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

/** Goes through the steps until one needs the user or an API. */
final class Walk {

    private static final int STOP = Standing.NOWHERE;

    private final Stage stage;
    private final Memory memory;
    private final Voice voice;
    private final Routes routes;
    private final Questions questions;
    private @Nullable ApiRequest call;

    /** The question that the last step would have put, had it not been answered. */
    private @Nullable Step settled;

    Walk(Stage stage, Memory memory) {
        this.stage = stage;
        this.memory = memory;
        this.voice = new Voice(stage, memory);
        this.routes = new Routes(stage, memory);
        this.questions = new Questions(this);
    }

    Stage stage() {
        return stage;
    }

    Memory memory() {
        return memory;
    }

    Context context() {
        return memory.context;
    }

    Standing standing() {
        return memory.standing;
    }

    Voice voice() {
        return voice;
    }

    Routes routes() {
        return routes;
    }

    Questions questions() {
        return questions;
    }

    Values values() {
        return stage.values(memory);
    }

    /** Goes on from a step, to which it comes back whenever a value changes. */
    void from(int first) {
        standing().dropQuestion();
        standing().stretch = first;
        standing().lastSay = Standing.NOWHERE;
        standing().askedForMore = false;
        for (int at = first; at != STOP; ) {
            at = take(at);
        }
    }

    void call(ApiRequest request, int at) {
        call = request;
        standing().waiting = Standing.Waiting.RESULT;
        standing().at = at;
    }

    void askForMore(String reason) {
        standing().dropQuestion();
        standing().lastSay = Standing.NOWHERE;
        standing().askedForMore = true;
        voice.ask(voice.say(Response.Role.REQMORE, reason), false);
    }

    Progress progress() {
        if (call == null) {
            if (standing().ending) {
                voice.end();
            }
            if (!voice.hasAsked()) {
                voice.ask(voice.wordsOf(Response.Role.REQMORE), false);
            }
            Reply said = voice.reply();
            memory.last = said.withAttachments(List.copyOf(said.all(Attachment.QuickReplies.class)));
        }
        return new Progress(voice.reply(), call, memory.toJson(), voice.trace());
    }

    /** Gives the step that follows. */
    private int take(int at) {
        return switch (stage.step(at)) {
            case Step.Jump jump -> jump.to();
            case Step.Return end -> {
                context().returns.put(end.dialog(), end.sample());
                yield end.to();
            }
            case Step.Branch branch -> {
                boolean holds = values().of(branch.condition()).asBoolean(false);
                voice.note(Decision.Kind.CONDITION, "if", holds ? "It holds." : "It does not hold.", branch.at());
                yield holds ? at + 1 : branch.otherwise();
            }
            case Step.Fork fork -> fork(fork, at);
            case Step.Expect expect -> isAnswered(at) ? at + 1 : rest(at);
            case Step.Ask ask -> questions.ask(ask, at) ? STOP : settle(ask, at + 1);
            case Step.Confirm confirm -> questions.confirm(confirm, at) ? STOP : settle(confirm, afterYes(confirm, at));
            case Step.Call step -> {
                if (!questions.complete(step.action(), at)) {
                    new ApiCalls(this).call(step, at);
                }
                yield STOP;
            }
            case Step.Say say -> say(say, at);
            case Step.End end -> rest(at);
        };
    }

    private int settle(Step question, int next) {
        settled = question;
        return next;
    }

    /** Whether the step expects only the answer to a question that needs no asking. */
    private boolean isAnswered(int at) {
        return switch (settled) {
            case Step.Ask ask ->
                stage.expect(at).act() == Step.Expect.Act.INFORM
                        || !Collections.disjoint(
                                ask.parameters(), stage.topics().parameters(at).values());
            case Step.Confirm confirm -> stage.ahead().verdict(at) == Confirmation.CONFIRMED;
            case null, default -> false;
        };
    }

    /** If this is the sample in which the user says no, it goes on in one in which they do not, or else with the call. */
    private int afterYes(Step.Confirm confirm, int at) {
        return Stream.concat(Stream.of(at), stage.ahead().twins(at).stream())
                .filter(twin -> routes.from(twin + 1, Passing.TRUE_CONDITIONS).stream()
                        .anyMatch(route -> stage.ahead().verdict(route.step()) != Confirmation.DENIED))
                .map(twin -> twin + 1)
                .findFirst()
                .or(() -> stage.ahead().calls(confirm.action()).stream().findFirst())
                .orElse(at + 1);
    }

    private int fork(Step.Fork fork, int at) {
        if (voice.hasSpoken()
                && settled == null
                && routes.from(at, Passing.TRUE_CONDITIONS).stream().anyMatch(routes::expects)) {
            return rest(at);
        }
        Optional<Step.Fork.Option> best = routes.options(fork).stream()
                .filter(option -> routes.from(option.first(), Passing.TRUE_CONDITIONS).stream()
                        .anyMatch(this::canGoOn))
                .min(Comparator.comparing((Step.Fork.Option option) -> tellsOfFailure(option.first()))
                        .thenComparingInt(option -> -new Fit(stage)
                                .ofSample(
                                        option.first(),
                                        parameter -> context().own(parameter).isPresent())));
        return best.map(Step.Fork.Option::first).orElseGet(() -> rest(at));
    }

    private boolean canGoOn(Route route) {
        return !routes.expects(route) || isAnswered(route.step());
    }

    /** Whether all that a sample can do from here is to tell, with no condition, that a call has failed. */
    boolean tellsOfFailure(int first) {
        return routes.from(first, Passing.TRUE_CONDITIONS).stream()
                .allMatch(route -> !route.conditional()
                        && stage.step(route.step()) instanceof Step.Say say
                        && !say.failed().isEmpty());
    }

    private int say(Step.Say say, int at) {
        settled = null;
        Speech again = voice.say(say.prompt(), values().of(say.prompt().payload()), "It comes next in the sample.");
        standing().lastSay = at;
        standing().stretch = at + 1;
        switch (say.then()) {
            case NOTHING -> {}
            case QUESTION -> questions.alreadyAsked(again);
            case BYE -> standing().ending = true;
            case OFFER ->
                standing().question = voice.ask(again, say.prompt().parameters().isEmpty());
            case REQ_ALT, REQ_MORE -> voice.ask(again, false);
        }
        boolean goesOn = say.then() == Step.Say.Then.NOTHING
                || say.then() == Step.Say.Then.QUESTION
                || routes.from(at + 1, Passing.TRUE_CONDITIONS).stream()
                        .allMatch(route -> stage.step(route.step()) instanceof Step.Say);
        return goesOn ? at + 1 : rest(at + 1);
    }

    private int rest(int at) {
        standing().at = at;
        if (!voice.hasSpoken() && standing().ending) {
            voice.say(Response.Role.BYE, "The conversation ends, and the sample says nothing.");
        } else if (!voice.hasSpoken()) {
            askForMore("The sample has nothing to say here.");
        }
        return STOP;
    }
}
