package io.antiphon.routing.yaml;

import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.replies.ReplyViewCatalog;
import io.antiphon.routing.router.ConfirmedAction;
import io.antiphon.routing.router.HandlerAction;
import io.antiphon.routing.router.RoutedTurn;
import io.antiphon.sdk.On;
import io.antiphon.sdk.PermissionNeededException;
import io.antiphon.sdk.Step;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the action of a handler in {@code skill.yaml}. The action's parts run in a fixed order, whatever their order in
 * the file.
 */
final class YamlActionReader {

    static final List<String> TRANSITION_FIELDS = List.of("goTo", "waitIn", "back", "open", "finish", "end", "forward");
    static final List<String> ACTION_FIELDS = Stream.concat(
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
                    TRANSITION_FIELDS.stream())
            .toList();

    private static final UnknownFieldChecker PLAIN = new UnknownFieldChecker(ACTION_FIELDS);
    private static final UnknownFieldChecker GUARDED = with("when");
    private static final UnknownFieldChecker HANDLER = with("when", "channel", "needs", "confirmIfInexact");
    private static final Pattern VIEW_NAME = Pattern.compile("[\\w-]+(\\.[\\w-]+)*");

    /** One part of an action. It does its work, and returns the step with its own additions. */
    interface ActionPart {
        Step apply(Step step, RoutedTurn routedTurn) throws Exception;
    }

    private final ReplyViewCatalog.Builder views;
    private final SkillYamlReferenceChecker references;

    YamlActionReader(ReplyViewCatalog.Builder views, SkillYamlReferenceChecker references) {
        this.views = views;
        this.references = references;
    }

    HandlerAction handler(SourceNode node, String state) {
        ActionPart all = parts(node, HANDLER, state);
        HandlerAction action = routedTurn -> Optional.of(all.apply(Step.say(), routedTurn));
        SourceNode question = node.get("confirmIfInexact");
        String written =
                question.isObject() || question.isList() ? "" : question.text().orElse("false");
        return switch (written) {
            case "false" -> action;
            case "true" -> new ConfirmedAction(action, On.ARE_YOU_SURE);
            default -> new ConfirmedAction(action, view(question));
        };
    }

    /** Reads the action of a hook or an error handler. Such an action evaluates its own {@code when}. */
    HandlerAction guarded(SourceNode node, String state) {
        Optional<TemplateExpression> when = references.readCondition(node.get("when"));
        ActionPart all = parts(node, GUARDED, state);
        return routedTurn -> when.isPresent() && !when.get().isTrue(routedTurn.variables())
                ? Optional.empty()
                : Optional.of(all.apply(Step.say(), routedTurn));
    }

    /** A plain string is shorthand for {@code say}. */
    private ActionPart parts(SourceNode node, UnknownFieldChecker known, String state) {
        if (!node.isObject()) {
            return say(node);
        }
        known.rejectUnknown(node);
        var parts = new ArrayList<ActionPart>(DataActionReader.variables(node, references));
        parts.addAll(AlertActionReader.read(node, references));
        if (node.has("list")) {
            parts.add(ListActionReader.read(node.get("list"), references));
        }
        parts.addAll(DataActionReader.changes(node, references));
        parts.add(say(node.get("say")));
        parts.add(DialogActionReader.read(node, references));
        if (node.has("startTask")) {
            parts.add(TaskActionReader.start(node.get("startTask"), references));
        }
        if (node.has("completeTask")) {
            parts.add(TaskActionReader.complete(node.get("completeTask"), references));
        }
        if (node.has("result")) {
            parts.add(AcdlActionReader.result(node.get("result"), references));
        }
        if (node.has("handOver")) {
            parts.add(AcdlActionReader.handOver(node.get("handOver"), references));
        }
        parts.add(transitions(node, state));
        parts.add(cases(node.get("cases"), state));
        ActionPart rest = (step, routedTurn) -> {
            Step result = step;
            for (ActionPart part : parts) {
                result = part.apply(result, routedTurn);
            }
            return result;
        };
        ActionPart all = node.has("call")
                ? BackendCallAction.read(node.get("call"), references, rest, failure -> parts(failure, PLAIN, state))
                : rest;
        // The turn is repeated after each consent, so check all permissions before the first external effect.
        var scopes = new ArrayList<>(AlertActionReader.scopes(node));
        if (node.has("list")) {
            scopes.add(ListApiCall.WRITE);
        }
        return scopes.size() > (node.has("call") ? 0 : 1) ? requiringPermissions(scopes, all) : all;
    }

    private static ActionPart requiringPermissions(List<String> scopes, ActionPart part) {
        return (step, routedTurn) -> {
            for (String scope : scopes) {
                if (!routedTurn.context().hasPermission(scope)) {
                    throw new PermissionNeededException(scope);
                }
            }
            return part.apply(step, routedTurn);
        };
    }

    private ActionPart say(SourceNode node) {
        String[] names = node.oneOrMany().stream().map(this::view).toArray(String[]::new);
        return (step, routedTurn) -> step.and(names);
    }

    private String view(SourceNode node) {
        String name = (node.isObject() || node.isList() ? Optional.<String>empty() : node.text())
                .filter(text -> VIEW_NAME.matcher(text).matches())
                .orElseGet(() -> views.inline(node));
        references.useView(name, node);
        return name;
    }

    /** The first case whose condition holds also runs, and its transition replaces the handler's transition. */
    private ActionPart cases(SourceNode list, String state) {
        record Case(Optional<TemplateExpression> when, ActionPart part) {}
        List<Case> cases = list.items().stream()
                .map(each -> new Case(references.readCondition(each.get("when")), parts(each, GUARDED, state)))
                .toList();
        return (step, routedTurn) -> {
            Optional<Case> first = cases.stream()
                    .filter(each -> each.when()
                            .map(when -> when.isTrue(routedTurn.variables()))
                            .orElse(true))
                    .findFirst();
            return first.isPresent() ? first.get().part().apply(step, routedTurn) : step;
        };
    }

    private ActionPart transitions(SourceNode node, String state) {
        List<String> moves = TRANSITION_FIELDS.stream()
                .filter(name -> !name.equals("forward") && node.has(name))
                .toList();
        if (moves.size() > 1) {
            node.error(
                    "The handler has both \"%s\" and \"%s\".".formatted(moves.get(0), moves.get(1)),
                    "Keep one, or put each in a case of its own.");
        }
        ActionPart move = moves.isEmpty()
                ? (step, routedTurn) -> step
                : transition(moves.getFirst(), node.get(moves.getFirst()), state);
        Optional<String> forward = node.get("forward").text();
        forward.ifPresent(trigger -> references.useTrigger(trigger, node.get("forward")));
        return (step, routedTurn) -> {
            Step moved = move.apply(step, routedTurn);
            return forward.map(moved::forward).orElse(moved);
        };
    }

    private ActionPart transition(String kind, SourceNode node, String state) {
        if (kind.equals("finish")) {
            JsonTemplate result = references.shape(node);
            return (step, routedTurn) -> step.finish(result.fill(routedTurn.variables()));
        }
        if (kind.equals("back") || kind.equals("end")) {
            boolean wanted = node.asBoolean();
            return (step, routedTurn) -> !wanted ? step : kind.equals("back") ? step.back() : step.end();
        }
        String target = node.text().orElse("");
        references.useState(target, state, node);
        return (step, routedTurn) ->
                kind.equals("goTo") ? step.goTo(target) : kind.equals("open") ? step.open(target) : step.waitIn(target);
    }

    private static UnknownFieldChecker with(String... more) {
        return new UnknownFieldChecker(
                Stream.concat(ACTION_FIELDS.stream(), Stream.of(more)).toList());
    }
}
