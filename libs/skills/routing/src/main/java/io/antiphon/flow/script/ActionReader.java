package io.antiphon.flow.script;

import io.antiphon.flow.routing.Action;
import io.antiphon.flow.routing.Run;
import io.antiphon.messages.lists.ListCall;
import io.antiphon.replies.Views;
import io.antiphon.sdk.PermissionNeededException;
import io.antiphon.sdk.Step;
import io.antiphon.skillpackage.KnownFields;
import io.antiphon.skillpackage.Node;
import io.antiphon.templates.Expression;
import io.antiphon.templates.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what a handler does. Its parts run in a fixed order, whatever their order in the file. */
final class ActionReader {

    static final List<String> MOVES = List.of("goTo", "waitIn", "back", "open", "finish", "end", "forward");
    static final List<String> DOINGS = Stream.concat(
                    Stream.of(
                            "call",
                            "with",
                            "cancelTimer",
                            "pauseTimer",
                            "resumeTimer",
                            "timer",
                            "cancelReminder",
                            "remind",
                            "list",
                            "set",
                            "add",
                            "remove",
                            "count",
                            "say",
                            "elicit",
                            "confirm",
                            "delegate",
                            "entities",
                            "startTask",
                            "completeTask",
                            "result",
                            "handOver",
                            "cases"),
                    MOVES.stream())
            .toList();

    private static final KnownFields PLAIN = new KnownFields(DOINGS);
    private static final KnownFields GUARDED = with("when");
    private static final KnownFields HANDLER = with("when", "channel", "needs");
    private static final Pattern VIEW_NAME = Pattern.compile("[\\w-]+(\\.[\\w-]+)*");

    /** Does its part, and gives the step so far with what it adds. */
    interface Part {
        Step apply(Step step, Run run) throws Exception;
    }

    private final Views.Builder views;
    private final References references;

    ActionReader(Views.Builder views, References references) {
        this.views = views;
        this.references = references;
    }

    Action handler(Node node, String state) {
        Part all = parts(node, HANDLER, state);
        return run -> Optional.of(all.apply(Step.say(), run));
    }

    /** For a hook or an error handler, which checks its own condition. */
    Action guarded(Node node, String state) {
        Optional<Expression> when = references.condition(node.get("when"));
        Part all = parts(node, GUARDED, state);
        return run -> when.isPresent() && !when.get().holds(run.variables())
                ? Optional.empty()
                : Optional.of(all.apply(Step.say(), run));
    }

    /** Text alone is short for saying it. */
    private Part parts(Node node, KnownFields known, String state) {
        if (!node.isObject()) {
            return say(node);
        }
        known.require(node);
        var parts = new ArrayList<Part>(DataChanges.variables(node, references));
        parts.addAll(AlertParts.read(node, references));
        if (node.has("list")) {
            parts.add(ListPart.read(node.get("list"), references));
        }
        parts.addAll(DataChanges.changes(node, references));
        parts.add(say(node.get("say")));
        parts.add(DialogParts.read(node, references));
        if (node.has("startTask")) {
            parts.add(TaskParts.start(node.get("startTask"), references));
        }
        if (node.has("completeTask")) {
            parts.add(TaskParts.complete(node.get("completeTask"), references));
        }
        if (node.has("result")) {
            parts.add(ApiParts.result(node.get("result"), references));
        }
        if (node.has("handOver")) {
            parts.add(ApiParts.handOver(node.get("handOver"), references));
        }
        parts.add(moves(node, state));
        parts.add(cases(node.get("cases"), state));
        Part rest = (step, run) -> {
            Step result = step;
            for (Part part : parts) {
                result = part.apply(result, run);
            }
            return result;
        };
        Part all = node.has("call")
                ? BackendCall.read(node.get("call"), references, rest, failure -> parts(failure, PLAIN, state))
                : rest;
        // A turn is taken again after each consent, so nothing outside is done until they are all there.
        List<String> scopes = Stream.concat(
                        AlertParts.scopes(node), Stream.of(ListCall.WRITE).filter(any -> node.has("list")))
                .toList();
        return scopes.size() > (node.has("call") ? 0 : 1) ? afterConsent(scopes, all) : all;
    }

    private static Part afterConsent(List<String> scopes, Part part) {
        return (step, run) -> {
            for (String scope : scopes) {
                if (!run.context().hasPermission(scope)) {
                    throw new PermissionNeededException(scope);
                }
            }
            return part.apply(step, run);
        };
    }

    private Part say(Node node) {
        String[] names = node.oneOrMany().stream().map(this::view).toArray(String[]::new);
        return (step, run) -> step.and(names);
    }

    private String view(Node node) {
        String name = (node.isObject() || node.isList() ? Optional.<String>empty() : node.text())
                .filter(text -> VIEW_NAME.matcher(text).matches())
                .orElseGet(() -> views.inline(node));
        references.view(name, node);
        return name;
    }

    /** The first case that holds is done too, and its transition takes the place of the handler's. */
    private Part cases(Node list, String state) {
        record Case(Optional<Expression> when, Part part) {}
        List<Case> cases = list.items().stream()
                .map(each -> new Case(references.condition(each.get("when")), parts(each, GUARDED, state)))
                .toList();
        return (step, run) -> {
            Optional<Case> first = cases.stream()
                    .filter(each ->
                            each.when().map(when -> when.holds(run.variables())).orElse(true))
                    .findFirst();
            return first.isPresent() ? first.get().part().apply(step, run) : step;
        };
    }

    private Part moves(Node node, String state) {
        List<String> moves = MOVES.stream()
                .filter(name -> !name.equals("forward") && node.has(name))
                .toList();
        if (moves.size() > 1) {
            node.error(
                    "The handler has both \"%s\" and \"%s\".".formatted(moves.get(0), moves.get(1)),
                    "Keep one, or put each in a case of its own.");
        }
        Part move = moves.isEmpty() ? (step, run) -> step : move(moves.getFirst(), node.get(moves.getFirst()), state);
        Optional<String> forward = node.get("forward").text();
        forward.ifPresent(trigger -> references.trigger(trigger, node.get("forward")));
        return (step, run) -> {
            Step moved = move.apply(step, run);
            return forward.map(moved::forward).orElse(moved);
        };
    }

    private Part move(String kind, Node node, String state) {
        if (kind.equals("finish")) {
            Shape result = references.shape(node);
            return (step, run) -> step.finish(result.fill(run.variables()));
        }
        if (kind.equals("back") || kind.equals("end")) {
            boolean wanted = node.flag();
            return (step, run) -> !wanted ? step : kind.equals("back") ? step.back() : step.end();
        }
        String target = node.text().orElse("");
        references.state(target, state, node);
        return (step, run) ->
                kind.equals("goTo") ? step.goTo(target) : kind.equals("open") ? step.open(target) : step.waitIn(target);
    }

    private static KnownFields with(String... more) {
        return new KnownFields(Stream.concat(DOINGS.stream(), Stream.of(more)).toList());
    }
}
