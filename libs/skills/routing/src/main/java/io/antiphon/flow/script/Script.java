package io.antiphon.flow.script;

import io.antiphon.flow.routing.Action;
import io.antiphon.flow.routing.Handler;
import io.antiphon.flow.routing.Need;
import io.antiphon.flow.routing.Routes;
import io.antiphon.flow.routing.States;
import io.antiphon.replies.Channels;
import io.antiphon.replies.ViewChecks;
import io.antiphon.replies.Views;
import io.antiphon.sdk.Hook;
import io.antiphon.skillpackage.KnownFields;
import io.antiphon.skillpackage.Node;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.templates.Expression;
import io.antiphon.templates.Shape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** The reading of one {@code skill.yaml}. */
public final class Script {

    static final KnownFields FIELDS = KnownFields.of(
            "on", "states", "hooks", "errors", "variables", "provided", "config", "replies", "accountLinking");
    static final KnownFields STATE = KnownFields.of("on", "states");

    private final SkillPackage skill;
    private final Routes routes;
    private final References references;
    private final ActionReader actions;

    /** Adds the file's handlers to the routes, and the views that stand within them to the others. */
    public Script(Node root, SkillPackage skill, Routes routes, Views.Builder views) {
        this.skill = skill;
        this.routes = routes;
        this.references = new References(skill);
        this.actions = new ActionReader(views, references);
        state(FIELDS.require(root), "");
        root.get("hooks").object().fields().forEach(this::hook);
        root.get("errors").oneOrMany().forEach(node -> routes.addErrorHandler(actions.guarded(node, "")));
        root.get("variables").object().fields().forEach(this::variable);
        root.get("provided").texts().forEach(references::give);
    }

    /** Reports what the file names and the skill lacks. */
    public void check(Views views, JsonNode config) {
        references.check(new ViewChecks(views), routes.states(), config);
    }

    private void state(Node node, String state) {
        routes.addState(state);
        references.prompt(state);
        node.get("on").object().fields().forEach((triggers, handlers) -> {
            if (!handlers.isPresent()) {
                handlers.error("The handler is empty.", "Give it something to do, such as say.");
            }
            handlers.oneOrMany().forEach(handler -> handler(handler, state, List.of(triggers.split("\\s*,\\s*"))));
        });
        node.get("states").object().fields().forEach((name, inner) -> {
            if (States.isName(name)) {
                state(STATE.require(inner), States.child(state, name));
            } else {
                inner.error(
                        "\"%s\" cannot be the name of a state.".formatted(name),
                        "Use letters, digits, hyphens and underscores.");
            }
        });
    }

    private void handler(Node node, String state, List<String> triggers) {
        Action action = actions.handler(node, state);
        Expression when = references.condition(node.get("when")).orElse(null);
        List<Need> needs = node.get("needs").oneOrMany().stream()
                .flatMap(need -> need(need).stream())
                .toList();
        String channel = node.get("channel").text().orElse("");

        if (!channel.isEmpty() && !Channels.NAMES.contains(channel)) {
            node.warn(
                    "No channel is called \"%s\".".formatted(channel),
                    "Use one of " + String.join(", ", Channels.NAMES) + ".");
        }
        for (String trigger : triggers) {
            references.trigger(trigger, node);
            routes.add(new Handler(state, trigger, channel, when, needs, action, node.place(), false))
                    .ifPresent(rival -> node.error(
                            "This handler for \"%s\" is never reached, as the one at %s takes every turn."
                                    .formatted(trigger, rival.origin()),
                            "Give one of them a \"when\". To say several views, list them under \"say\"."));
        }
    }

    private Optional<Need> need(Node node) {
        String name = node.text().orElse("");
        Optional<Need> need = Need.named(name, skill.manifest());
        if (need.isEmpty()) {
            node.error("A handler cannot need \"%s\".".formatted(name), "Name " + Need.CHOICES + ".");
        }
        return need;
    }

    private void hook(String name, Node node) {
        Map<String, Hook.Moment> moments = new LinkedHashMap<>();
        for (Hook.Moment moment : Hook.Moment.values()) {
            moments.put(
                    Pattern.compile("_(.)")
                            .matcher(moment.name().toLowerCase(Locale.ROOT))
                            .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT)),
                    moment);
        }
        Hook.Moment moment = moments.get(name);
        if (moment == null) {
            node.error(
                    "There is no hook \"%s\".".formatted(name),
                    "Use one of " + String.join(", ", moments.keySet()) + ".");
            return;
        }
        for (Node each : node.oneOrMany()) {
            ActionReader.MOVES.stream()
                    .filter(each::has)
                    .forEach(move -> each.get(move)
                            .error("A hook cannot have \"%s\".".formatted(move), "Move it to a handler."));
            routes.addHook(moment, actions.guarded(each, ""));
        }
    }

    private void variable(String name, Node node) {
        Shape value = references.shape(node);
        references.give(name);
        if (!routes.addVariable(name, run -> value.fill(run.variables()))) {
            node.error("\"%s\" is one of the platform's own variables.".formatted(name), "Choose another name.");
        }
    }
}
