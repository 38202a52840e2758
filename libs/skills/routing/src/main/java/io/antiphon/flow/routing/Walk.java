package io.antiphon.flow.routing;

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

/** Follows the handlers and transitions of one turn, until one waits for the user. */
final class Walk {

    private static final int MOST_STEPS = 50;

    private record Taken(Step step, String state) {}

    private final Run run;
    private final Routes routes;
    private final Requirements requirements;
    private final List<String> path = new ArrayList<>();
    private boolean aside;
    private boolean moved;

    Walk(Run run, Routes routes) {
        this.run = run;
        this.routes = routes;
        this.requirements = new Requirements(run);
    }

    /** Whether the turn was only help or a misunderstanding, so that the last question still stands. */
    boolean isAside() {
        return aside;
    }

    boolean hasMoved() {
        return moved;
    }

    void start(@Nullable Need need) throws Exception {
        Optional<Requirements.Waiting> waiting = requirements.resumed();
        waiting.ifPresent(run::resume);
        String trigger = waiting.map(Requirements.Waiting::trigger)
                .orElse(Triggers.of(run.turn().input()));
        run.count(trigger);
        follow(need == null ? Optional.of(trigger) : take(new Taken(ask(need, trigger), run.state())));
    }

    void startWith(Step step) throws Exception {
        follow(take(new Taken(step, run.state())));
    }

    void hooks(Hook.Moment moment) throws Exception {
        for (Action hook : routes.hooks(moment)) {
            hook.run(run).ifPresent(this::say);
        }
    }

    private void follow(Optional<String> first) throws Exception {
        for (Optional<String> trigger = first; trigger.isPresent(); ) {
            path.add((run.state().isEmpty() ? "" : run.state() + " ") + "on " + trigger.get());
            if (path.size() > MOST_STEPS) {
                int previous = path.subList(0, MOST_STEPS).lastIndexOf(path.getLast());
                throw new FlowException("The turn goes round in a loop: %s. Have one of these wait for the user."
                        .formatted(String.join(" → ", path.subList(Math.max(0, previous), path.size()))));
            }
            trigger = take(dispatch(trigger.get()));
        }
    }

    private Taken dispatch(String trigger) throws Exception {
        boolean spoken = run.turn().input() instanceof Intent && !Triggers.isOwn(trigger);
        // No catch-all may keep a user from leaving.
        for (Handler handler : routes.candidates(run.state(), trigger, spoken && !Triggers.LEAVING.contains(trigger))) {
            if (handler.applies(run)) {
                Optional<Need> unmet = handler.needs().stream()
                        .filter(need -> !need.isMet(run))
                        .findFirst();
                Optional<Step> step = unmet.isPresent()
                        ? Optional.of(ask(unmet.get(), trigger))
                        : handler.action().run(run);
                if (step.isPresent()) {
                    aside = path.size() == 1
                            && Defaults.isAside(trigger)
                            && step.get().move().kind() == Step.Move.Kind.STAY
                            && step.get().forwarded().isEmpty();
                    return new Taken(step.get(), handler.state());
                }
            }
        }
        if (trigger.startsWith(On.API)) {
            if (!trigger.contains(".")) {
                throw new FlowException("The skill has no handler for '%s' that applies.".formatted(trigger));
            }
            return dispatch(Triggers.withoutNamespace(trigger));
        }
        if (trigger.startsWith(On.TASK)) {
            return dispatch(On.LAUNCH);
        }
        if (trigger.equals(On.SELECTED)
                || (spoken && !Triggers.LEAVING.contains(trigger) && !Defaults.isAside(trigger))) {
            return dispatch(On.UNHANDLED);
        }
        aside = path.size() == 1 && Defaults.isAside(trigger);
        return new Taken(Defaults.of(trigger, run, routes), run.state());
    }

    private Step ask(Need need, String trigger) {
        return requirements.ask(need, trigger).orElseGet(() -> {
            Step denied = Step.say().with("need", need.name()).forward(On.DENIED);
            return requirements.card(need).map(denied::and).orElse(denied);
        });
    }

    /** Gives what is to be handled next, if anything. */
    private Optional<String> take(Taken taken) throws Exception {
        Step step = taken.step();
        say(step);
        ConversationMemory memory = run.memory();
        Optional<String> next = switch (step.move().kind()) {
            case STAY -> Optional.empty();
            case END -> {
                run.draft().end();
                yield Optional.empty();
            }
            case GO_TO, WAIT_IN -> {
                String target = target(taken);
                change(target, () -> memory.moveTo(target));
                yield Optional.of(On.ENTER).filter(enter -> step.move().kind() == Step.Move.Kind.GO_TO);
            }
            case BACK -> {
                change(memory.previous(), memory::back);
                yield Optional.of(On.ENTER);
            }
            case OPEN -> {
                String target = target(taken);
                boolean onEntering = !path.isEmpty() && path.getLast().endsWith(" " + On.ENTER);
                change(target, () -> memory.open(target, onEntering, Data.write(step.values())));
                yield Optional.of(On.ENTER);
            }
            case FINISH -> Optional.of(finish(step));
        };
        return step.forwarded().or(() -> next);
    }

    private String finish(Step step) throws Exception {
        ConversationMemory memory = run.memory();
        if (memory.frames.isEmpty()) {
            throw new FlowException("The handler %s finishes a sub-dialog, but none is open. Enter it with open."
                    .formatted(path.isEmpty() ? "for errors" : path.getLast()));
        }
        ConversationMemory.Frame frame = memory.frames.getLast();
        run.data().put("result", requireNonNullElse(step.move().result(), JsonNodeFactory.instance.nullNode()));
        run.data().put("doneArgs", frame.args());
        change(frame.opener(), memory::close);
        return On.DONE + frame.dialog();
    }

    private void change(String to, Runnable move) throws Exception {
        run.data().put("change", new StateChange(run.state(), to));
        hooks(Hook.Moment.BEFORE_STATE_CHANGE);
        move.run();
        moved = true;
        hooks(Hook.Moment.AFTER_STATE_CHANGE);
    }

    private String target(Taken taken) {
        String name = taken.step().move().state();
        return States.resolve(name, taken.state(), routes.states())
                .orElseThrow(() -> new FlowException("There is no state '%s'. There are: %s."
                        .formatted(
                                name,
                                routes.states().stream()
                                        .filter(state -> !state.isEmpty())
                                        .collect(Collectors.joining(", ")))));
    }

    private void say(Step step) {
        step.values().forEach(run.data()::put);
        for (Object part : step.parts()) {
            switch (part) {
                case Reply reply -> run.draft().add(reply);
                case Attachment attachment -> run.draft().add(attachment);
                default -> run.draft().add(part.toString(), run.variables());
            }
        }
    }
}
