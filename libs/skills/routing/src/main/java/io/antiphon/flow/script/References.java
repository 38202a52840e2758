package io.antiphon.flow.script;

import io.antiphon.flow.routing.States;
import io.antiphon.flow.routing.Triggers;
import io.antiphon.flow.routing.TurnVariables;
import io.antiphon.replies.ViewChecks;
import io.antiphon.sdk.On;
import io.antiphon.skillpackage.Node;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.templates.Expression;
import io.antiphon.templates.Shape;
import io.antiphon.templates.Template;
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

/** All that a script names, to be checked once everything has been read. */
final class References {

    /** Set by the router for the handlers that can use them. */
    private static final Set<String> OCCASIONAL = Set.of("result", "doneArgs", "error", "change", "need");

    private record Named(String name, Node place) {}

    private record Target(String name, String from, Node place) {}

    private final SkillPackage skill;
    private final Set<String> given = new TreeSet<>(OCCASIONAL);
    private final List<ViewChecks.Need> uses = new ArrayList<>();
    private final List<Named> views = new ArrayList<>();
    private final List<Target> targets = new ArrayList<>();
    private final Set<String> unnamedViews =
            new TreeSet<>(List.of("welcome", "help", "goodbye", "notUnderstood", "noInput", "signIn", "denied"));

    References(SkillPackage skill) {
        this.skill = skill;
        given.addAll(TurnVariables.NAMES);
    }

    void give(String variable) {
        given.add(variable);
    }

    void view(String name, Node place) {
        views.add(new Named(name, place));
    }

    void prompt(String state) {
        unnamedViews.add(States.child(state, "prompt"));
    }

    void state(String name, String from, Node place) {
        targets.add(new Target(name, from, place));
    }

    void trigger(String name, Node place) {
        if (name.startsWith(On.DONE)) {
            state(name.substring(On.DONE.length()), "", place);
        } else if (name.startsWith(On.API) && !Triggers.canHappen(name, skill)) {
            place.error(
                    "The skill's ACDL declares no action \"%s\".".formatted(name.substring(On.API.length())),
                    place.didYouMean(name, Triggers.known(skill)) + "Declare it, or correct the name.");
        } else if (!Triggers.canHappen(name, skill)) {
            place.warn(
                    "No interaction model has the intent \"%s\", so no user's words lead here.".formatted(name),
                    place.didYouMean(name, Triggers.known(skill)) + "Add it to the model.");
        }
    }

    /** Checked with the other uses of slots. */
    String slot(String name, Node place) {
        uses.add(new ViewChecks.Need(new Expression.Use("slots", name), place));
        return name;
    }

    Optional<Expression> condition(Node node) {
        // One that cannot be read has been reported, and must not pass for none at all.
        Optional<Expression> condition = Expression.read(node)
                .or(() -> node.isPresent() ? Optional.of(Expression.parse("false")) : Optional.empty());
        condition.ifPresent(read -> read.uses().forEach(use -> uses.add(new ViewChecks.Need(use, node))));
        return condition;
    }

    Shape shape(Node node) {
        Shape shape = Shape.read(node);
        shape.uses().forEach(use -> uses.add(new ViewChecks.Need(use, node)));
        if (shape.templates()
                .flatMap(template -> template.pieces().stream())
                .anyMatch(piece -> piece instanceof Template.Nested
                        || (piece instanceof Template.Place place
                                && !place.format().isEmpty()))) {
            node.error(
                    "Formats and $t() are for replies, and this is data.",
                    "Leave them to the view that says the value.");
        }
        return shape;
    }

    void check(ViewChecks checks, Set<String> states, JsonNode config) {
        for (Target target : targets) {
            if (States.resolve(target.name(), target.from(), states).isEmpty()) {
                target.place()
                        .error(
                                "There is no state \"%s\".".formatted(target.name()),
                                target.place().didYouMean(target.name(), states)
                                        + "Declare it under \"states\", even if its handlers are in Java.");
            }
        }
        views.stream()
                .filter(view -> checks.require(view.name(), view.place()))
                .forEach(view -> uses.addAll(checks.needs(view.name())));
        unnamedViews.forEach(view -> uses.addAll(checks.needs(view)));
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

    private void check(String variable, @Nullable String field, Node place, Map<String, Collection<String>> fields) {
        Collection<String> known = fields.get(variable);
        if (!given.contains(variable)) {
            place.error(
                    "Nothing gives the variable \"%s\" a value.".formatted(variable),
                    place.didYouMean(variable, given)
                            + "Set it under \"with\" or \"variables\", or list it under \"provided\" if Java sets it.");
        } else if (known != null && field != null && !known.contains(field)) {
            place.error(
                    "There is no \"%s.%s\".".formatted(variable, field),
                    place.didYouMean(field, known) + "Correct the name, or declare it.");
        }
    }
}
