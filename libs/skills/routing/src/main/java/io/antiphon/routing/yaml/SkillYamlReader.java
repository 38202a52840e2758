package io.antiphon.routing.yaml;

import io.antiphon.replies.ReplyViewCatalog;
import io.antiphon.replies.ReplyViewValidator;
import io.antiphon.routing.router.HandlerAction;
import io.antiphon.routing.router.HandlerRequirement;
import io.antiphon.routing.router.HandlerRoute;
import io.antiphon.routing.router.RouteTable;
import io.antiphon.routing.router.StateNames;
import io.antiphon.sdk.Hook;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateExpression;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Reads one {@code skill.yaml}, and adds its handlers to a route table. */
public final class SkillYamlReader {

    static final UnknownFieldChecker FIELDS = UnknownFieldChecker.of(
            "on", "states", "hooks", "errors", "variables", "provided", "config", "replies", "accountLinking");
    static final UnknownFieldChecker STATE = UnknownFieldChecker.of("on", "states");

    private final SkillPackage skill;
    private final RouteTable routes;
    private final SkillYamlReferenceChecker references;
    private final YamlActionReader actions;
    private final Supplier<List<String>> channels;

    /** Adds the file's handlers to the route table, and their inline views to the skill's views. */
    public SkillYamlReader(
            SourceNode root,
            SkillPackage skill,
            RouteTable routes,
            ReplyViewCatalog.Builder views,
            Supplier<List<String>> channels) {
        this.channels = channels;
        this.skill = skill;
        this.routes = routes;
        this.references = new SkillYamlReferenceChecker(skill);
        this.actions = new YamlActionReader(views, references);
        readState(FIELDS.rejectUnknown(root), "");
        root.get("hooks").expectObject().fields().forEach(this::readHook);
        root.get("errors").oneOrMany().forEach(node -> routes.addErrorHandler(actions.guarded(node, "")));
        root.get("variables").expectObject().fields().forEach(this::readVariable);
        root.get("provided").texts().forEach(references::declareVariable);
    }

    /** Reports each state, view, slot or variable that the file refers to and the skill does not have. */
    public void check(ReplyViewCatalog views, JsonNode config) {
        references.check(new ReplyViewValidator(views), routes.states(), config);
    }

    private void readState(SourceNode node, String state) {
        routes.addState(state);
        references.usePrompt(state);
        node.get("on").expectObject().fields().forEach((triggers, handlers) -> {
            if (!handlers.isPresent()) {
                handlers.error("The handler is empty.", "Add an action, such as say.");
            }
            handlers.oneOrMany().forEach(handler -> readHandler(handler, state, List.of(triggers.split("\\s*,\\s*"))));
        });
        node.get("states").expectObject().fields().forEach((name, inner) -> {
            if (StateNames.isName(name)) {
                readState(STATE.rejectUnknown(inner), StateNames.child(state, name));
            } else {
                inner.error(
                        "\"%s\" cannot be the name of a state.".formatted(name),
                        "Use letters, digits, hyphens and underscores.");
            }
        });
    }

    private void readHandler(SourceNode node, String state, List<String> triggers) {
        HandlerAction action = actions.handler(node, state);
        TemplateExpression when = references.readCondition(node.get("when")).orElse(null);
        List<HandlerRequirement> needs = node.get("needs").oneOrMany().stream()
                .flatMap(need -> readRequirement(need).stream())
                .toList();
        String channel = node.get("channel").text().orElse("");

        if (!channel.isEmpty()) {
            checkChannel(channel, node);
        }
        for (String trigger : triggers) {
            references.useTrigger(trigger, node);
            routes.add(new HandlerRoute(state, trigger, channel, when, needs, action, node.location(), false))
                    .ifPresent(rival -> node.error(
                            "This handler for \"%s\" is never reached, because the handler at %s has no condition."
                                    .formatted(trigger, rival.origin()),
                            "Give one of them a \"when\". To say several views, list them under \"say\"."));
        }
    }

    private void checkChannel(String channel, SourceNode node) {
        List<String> known = channels.get();
        if (!known.isEmpty() && !known.contains(channel)) {
            node.warn(
                    "No channel is called \"%s\".".formatted(channel), "Use one of " + String.join(", ", known) + ".");
        }
    }

    private Optional<HandlerRequirement> readRequirement(SourceNode node) {
        String name = node.text().orElse("");
        Optional<HandlerRequirement> need = HandlerRequirement.named(name, skill.manifest());
        if (need.isEmpty()) {
            node.error("A handler cannot need \"%s\".".formatted(name), "Use " + HandlerRequirement.CHOICES + ".");
        }
        return need;
    }

    private void readHook(String name, SourceNode node) {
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
        for (SourceNode each : node.oneOrMany()) {
            YamlActionReader.TRANSITION_FIELDS.stream()
                    .filter(each::has)
                    .forEach(move -> each.get(move)
                            .error("A hook cannot have \"%s\".".formatted(move), "Move it to a handler."));
            routes.addHook(moment, actions.guarded(each, ""));
        }
    }

    private void readVariable(String name, SourceNode node) {
        JsonTemplate value = references.shape(node);
        references.declareVariable(name);
        if (!routes.addVariable(name, routedTurn -> value.fill(routedTurn.variables()))) {
            node.error("\"%s\" is one of the platform's own variables.".formatted(name), "Choose another name.");
        }
    }
}
