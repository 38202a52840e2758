package io.antiphon.routing.router;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.sdk.Data;
import io.antiphon.sdk.Hook;
import io.antiphon.sdk.On;
import io.antiphon.sdk.StateChange;
import io.antiphon.sdk.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;

/** Runs the handlers of one turn and follows their transitions, until a handler waits for the user. */
final class HandlerDispatcher {

    private static final int MAX_STEPS = 50;

    private record HandlerResult(Step step, String state) {}

    private final RoutedTurn routedTurn;
    private final RouteTable routes;
    private final RequirementPrompter requirements;
    private final ConfirmationPrompter confirmations;
    private final List<String> path = new ArrayList<>();
    private boolean keepsLastQuestion;
    private boolean moved;

    HandlerDispatcher(RoutedTurn routedTurn, RouteTable routes) {
        this.routedTurn = routedTurn;
        this.routes = routes;
        this.requirements = new RequirementPrompter(routedTurn);
        this.confirmations = new ConfirmationPrompter(routedTurn);
    }

    /**
     * Returns whether the turn was only help, a repeat or a misunderstanding, so that the last question is still open.
     */
    boolean keepsLastQuestion() {
        return keepsLastQuestion;
    }

    boolean hasChangedState() {
        return moved;
    }

    ConfirmationPrompter confirmations() {
        return confirmations;
    }

    void start(@Nullable HandlerRequirement requirement) throws Exception {
        Optional<String> answered = confirmations.resume();
        if (answered.isPresent() && confirmations.isDenied()) {
            startWith(ConfirmationPrompter.notConfirmed());
            return;
        }
        Optional<RequirementPrompter.SuspendedRequest> waiting = requirements.requestToResume();
        waiting.ifPresent(routedTurn::resume);
        String trigger = waiting.map(RequirementPrompter.SuspendedRequest::trigger)
                .or(() -> answered)
                .orElse(TriggerNames.of(routedTurn.turn().input()));
        routedTurn.count(trigger);
        if (requirement == null) {
            dispatchUntilDone(Optional.of(trigger));
        } else {
            startWith(askForRequirement(requirement, trigger));
        }
    }

    void startWith(Step step) throws Exception {
        dispatchUntilDone(applyStep(new HandlerResult(step, routedTurn.state())));
    }

    void runHooks(Hook.Moment moment) throws Exception {
        for (HandlerAction hook : routes.hooks(moment)) {
            hook.run(routedTurn).ifPresent(this::addToReply);
        }
    }

    private void dispatchUntilDone(Optional<String> first) throws Exception {
        for (Optional<String> trigger = first; trigger.isPresent(); ) {
            path.add((routedTurn.state().isEmpty() ? "" : routedTurn.state() + " ") + "on " + trigger.get());
            if (path.size() > MAX_STEPS) {
                int previous = path.subList(0, MAX_STEPS).lastIndexOf(path.getLast());
                throw new RoutingException("The handlers form a loop: %s. Make one of them wait for the user."
                        .formatted(String.join(" → ", path.subList(Math.max(0, previous), path.size()))));
            }
            trigger = applyStep(dispatch(trigger.get()));
        }
    }

    private HandlerResult dispatch(String trigger) throws Exception {
        boolean spoken = routedTurn.turn().input() instanceof Intent && !TriggerNames.isBuiltIn(trigger);
        // A catch-all handler never gets stop or cancel, so that the user can always leave.
        for (HandlerRoute handler : routes.candidates(
                routedTurn.state(), trigger, spoken && !TriggerNames.EXIT_INTENTS.contains(trigger))) {
            if (handler.applies(routedTurn)) {
                Optional<Step> step = run(handler, trigger);
                if (step.isPresent()) {
                    keepsLastQuestion = path.size() == 1
                            && DefaultHandlers.keepsLastQuestion(trigger)
                            && step.get().move().kind() == Step.Move.Kind.STAY
                            && step.get().forwarded().isEmpty();
                    return new HandlerResult(step.get(), handler.state());
                }
            }
        }
        if (trigger.startsWith(On.API)) {
            if (!trigger.contains(".")) {
                throw new RoutingException("The skill has no handler for '%s' that applies.".formatted(trigger));
            }
            return dispatch(TriggerNames.withoutNamespace(trigger));
        }
        if (trigger.startsWith(On.TASK)) {
            return dispatch(On.LAUNCH);
        }
        if (trigger.equals(On.SELECTED)
                || (spoken
                        && !TriggerNames.EXIT_INTENTS.contains(trigger)
                        && !DefaultHandlers.keepsLastQuestion(trigger))) {
            return dispatch(On.UNHANDLED);
        }
        keepsLastQuestion = path.size() == 1 && DefaultHandlers.keepsLastQuestion(trigger);
        return new HandlerResult(DefaultHandlers.handle(trigger, routedTurn, routes), routedTurn.state());
    }

    /** The confirmation comes first, so that the user is not asked for a permission for a misunderstood request. */
    private Optional<Step> run(HandlerRoute handler, String trigger) throws Exception {
        Optional<Step> instead = confirmations
                .intercept(handler, trigger)
                .or(() -> handler.needs().stream()
                        .filter(requirement -> !requirement.isMet(routedTurn))
                        .findFirst()
                        .map(unmet -> askForRequirement(unmet, trigger)));
        return instead.isPresent() ? instead : handler.action().run(routedTurn);
    }

    private Step askForRequirement(HandlerRequirement requirement, String trigger) {
        return requirements.ask(requirement, trigger).orElseGet(() -> {
            Step denied = Step.say().with("need", requirement.name()).forward(On.DENIED);
            return requirements.permissionCard(requirement).map(denied::and).orElse(denied);
        });
    }

    /** Applies a handler's step, and returns the next trigger to handle, if any. */
    private Optional<String> applyStep(HandlerResult handlerResult) throws Exception {
        Step step = handlerResult.step();
        addToReply(step);
        RouterConversationState conversationState = routedTurn.conversationState();
        Optional<String> next = switch (step.move().kind()) {
            case STAY -> Optional.empty();
            case END -> {
                routedTurn.draft().end();
                yield Optional.empty();
            }
            case GO_TO, WAIT_IN -> {
                String target = target(handlerResult);
                changeState(target, () -> conversationState.moveTo(target));
                yield step.move().kind() == Step.Move.Kind.GO_TO ? Optional.of(On.ENTER) : Optional.empty();
            }
            case BACK -> {
                changeState(conversationState.previous(), conversationState::back);
                yield Optional.of(On.ENTER);
            }
            case OPEN -> {
                String target = target(handlerResult);
                boolean onEntering = !path.isEmpty() && path.getLast().endsWith(" " + On.ENTER);
                changeState(target, () -> conversationState.open(target, onEntering, Data.write(step.values())));
                yield Optional.of(On.ENTER);
            }
            case FINISH -> Optional.of(finishSubDialog(step));
        };
        return step.forwarded().or(() -> next);
    }

    private String finishSubDialog(Step step) throws Exception {
        RouterConversationState conversationState = routedTurn.conversationState();
        if (conversationState.frames.isEmpty()) {
            throw new RoutingException("The handler %s finishes a sub-dialog, but none is open. Enter it with open."
                    .formatted(path.isEmpty() ? "for errors" : path.getLast()));
        }
        RouterConversationState.SubDialogFrame frame = conversationState.frames.getLast();
        routedTurn.data().put("result", requireNonNullElse(step.move().result(), JsonNodeFactory.instance.nullNode()));
        routedTurn.data().put("doneArgs", frame.args());
        changeState(frame.opener(), conversationState::close);
        return On.DONE + frame.dialog();
    }

    private void changeState(String to, Runnable move) throws Exception {
        routedTurn.data().put("change", new StateChange(routedTurn.state(), to));
        runHooks(Hook.Moment.BEFORE_STATE_CHANGE);
        move.run();
        moved = true;
        runHooks(Hook.Moment.AFTER_STATE_CHANGE);
    }

    private String target(HandlerResult handlerResult) {
        String name = handlerResult.step().move().state();
        return StateNames.resolve(name, handlerResult.state(), routes.states())
                .orElseThrow(() -> new RoutingException("There is no state '%s'. There are: %s."
                        .formatted(
                                name,
                                routes.states().stream()
                                        .filter(state -> !state.isEmpty())
                                        .collect(Collectors.joining(", ")))));
    }

    private void addToReply(Step step) {
        step.values().forEach(routedTurn.data()::put);
        for (Object part : step.parts()) {
            switch (part) {
                case Reply reply -> routedTurn.draft().add(reply);
                case Attachment attachment -> routedTurn.draft().add(attachment);
                default -> routedTurn.draft().add(part.toString(), routedTurn.variables());
            }
        }
    }
}
