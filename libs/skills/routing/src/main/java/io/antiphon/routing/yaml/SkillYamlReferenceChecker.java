package io.antiphon.routing.yaml;

import io.antiphon.replies.ReplyViewValidator;
import io.antiphon.routing.router.StateNames;
import io.antiphon.routing.router.TriggerNames;
import io.antiphon.routing.router.TurnVariables;
import io.antiphon.sdk.On;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateExpression;
import io.antiphon.templates.TextTemplate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Collects the states, views, slots and variables that a script refers to, and checks that they exist after the whole
 * script is read.
 */
final class SkillYamlReferenceChecker {

    /** The router sets these variables for the handlers that can use them. */
    private static final Set<String> ROUTER_VARIABLES = Set.of("result", "doneArgs", "error", "change", "need");

    private record ViewReference(String name, SourceNode place) {}

    private record StateReference(String name, String from, SourceNode place) {}

    private final SkillPackage skill;
    private final Set<String> declaredVariables = new TreeSet<>(ROUTER_VARIABLES);
    private final List<ReplyViewValidator.RequiredVariable> uses = new ArrayList<>();
    private final List<ViewReference> views = new ArrayList<>();
    private final List<StateReference> targets = new ArrayList<>();
    private final Set<String> unnamedViews = new TreeSet<>(List.of(
            "welcome",
            "help",
            "goodbye",
            "notUnderstood",
            "noInput",
            "signIn",
            "denied",
            "areYouSure",
            "notConfirmed"));

    SkillYamlReferenceChecker(SkillPackage skill) {
        this.skill = skill;
        declaredVariables.addAll(TurnVariables.NAMES);
    }

    void declareVariable(String variable) {
        declaredVariables.add(variable);
    }

    void useView(String name, SourceNode place) {
        views.add(new ViewReference(name, place));
    }

    void usePrompt(String state) {
        unnamedViews.add(StateNames.child(state, "prompt"));
    }

    void useState(String name, String from, SourceNode place) {
        targets.add(new StateReference(name, from, place));
    }

    void useTrigger(String name, SourceNode place) {
        if (name.startsWith(On.DONE)) {
            useState(name.substring(On.DONE.length()), "", place);
        } else if (name.startsWith(On.API) && !TriggerNames.isPossible(name, skill)) {
            place.error(
                    "The skill's ACDL declares no action \"%s\".".formatted(name.substring(On.API.length())),
                    place.didYouMean(name, TriggerNames.known(skill)) + "Declare it, or correct the name.");
        } else if (!TriggerNames.isPossible(name, skill)) {
            place.warn(
                    "No interaction model has the intent \"%s\", so no utterance reaches this handler.".formatted(name),
                    place.didYouMean(name, TriggerNames.known(skill)) + "Add it to the model.");
        }
    }

    /** Records the use of a slot, which is checked later together with the other uses of slots. */
    String useSlot(String name, SourceNode place) {
        uses.add(new ReplyViewValidator.RequiredVariable(new TemplateExpression.VariableUse("slots", name), place));
        return name;
    }

    Optional<TemplateExpression> readCondition(SourceNode node) {
        // An invalid condition has already been reported. It becomes "false", so that it is not mistaken for a missing
        // condition.
        Optional<TemplateExpression> condition = TemplateExpression.read(node)
                .or(() -> node.isPresent() ? Optional.of(TemplateExpression.parse("false")) : Optional.empty());
        condition.ifPresent(
                read -> read.uses().forEach(use -> uses.add(new ReplyViewValidator.RequiredVariable(use, node))));
        return condition;
    }

    JsonTemplate shape(SourceNode node) {
        JsonTemplate jsonTemplate = JsonTemplate.read(node);
        jsonTemplate.uses().forEach(use -> uses.add(new ReplyViewValidator.RequiredVariable(use, node)));
        if (jsonTemplate
                .templates()
                .flatMap(template -> template.pieces().stream())
                .anyMatch(piece -> piece instanceof TextTemplate.Nested
                        || (piece instanceof TextTemplate.Placeholder place
                                && !place.format().isEmpty()))) {
            node.error(
                    "Formats and $t() work only in replies, and this field is data.",
                    "Move them to the view that says the value.");
        }
        return jsonTemplate;
    }

    void check(ReplyViewValidator checks, Set<String> states, JsonNode config) {
        for (StateReference stateReference : targets) {
            if (StateNames.resolve(stateReference.name(), stateReference.from(), states)
                    .isEmpty()) {
                stateReference
                        .place()
                        .error(
                                "There is no state \"%s\".".formatted(stateReference.name()),
                                stateReference.place().didYouMean(stateReference.name(), states)
                                        + "Declare it under \"states\", even if its handlers are in Java.");
            }
        }
        views.stream()
                .filter(view -> checks.require(view.name(), view.place()))
                .forEach(view -> uses.addAll(checks.requiredVariables(view.name())));
        unnamedViews.forEach(view -> uses.addAll(checks.requiredVariables(view)));
        Set<String> slots = skill.slotNames();
        Map<String, Collection<String>> fields = Map.of(
                "slots",
                slots,
                "arguments",
                skill.apis().values().stream().flatMap(List::stream).collect(Collectors.toSet()),
                "config",
                config.propertyNames(),
                "profile",
                List.of("name", "location"),
                "request",
                TurnVariables.REQUEST_FIELDS);
        uses.forEach(use -> check(use.use().variable(), use.use().field(), use.place(), fields));
    }

    private void check(
            String variable, @Nullable String field, SourceNode place, Map<String, Collection<String>> fields) {
        Collection<String> known = fields.get(variable);
        if (!declaredVariables.contains(variable)) {
            place.error(
                    "Nothing gives the variable \"%s\" a value.".formatted(variable),
                    place.didYouMean(variable, declaredVariables)
                            + "Set it under \"with\" or \"variables\", or list it under \"provided\" if Java sets it.");
        } else if (known != null && field != null && !known.contains(field)) {
            place.error(
                    "There is no \"%s.%s\".".formatted(variable, field),
                    place.didYouMean(field, known) + "Correct the name, or declare it.");
        }
    }
}
