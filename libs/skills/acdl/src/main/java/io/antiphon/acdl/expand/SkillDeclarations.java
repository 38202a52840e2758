package io.antiphon.acdl.expand;

import io.antiphon.acdl.check.Symbol;
import io.antiphon.acdl.program.Localised;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.program.Response;
import io.antiphon.acdl.program.Term;
import io.antiphon.acdl.syntax.FaultException;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.interactionmodel.SlotType;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What the project's {@code skill(…)} declarations say. It may have one for each locale, or none. */
final class SkillDeclarations {

    final Map<Symbol.OfFunction, Set<Locale>> dialogs = new LinkedHashMap<>();

    private final Map<Response.Role, Response> responses = new EnumMap<>(Response.Role.class);
    private final Set<Parameter> reset = new HashSet<>();
    private final Set<String> resetAll = new HashSet<>();
    private final List<List<Parameter>> order = new ArrayList<>();
    private final Map<Locale, String> invocationNames = new HashMap<>();
    private final Actions actions;

    SkillDeclarations(Actions actions) {
        this.actions = actions;
    }

    void add(Term.Fields skill, Place at) {
        Set<Locale> locales = Terms.locales(skill.get("locales"), at);
        for (Response.Role role : Response.Role.values()) {
            Terms.assetIfAny(Terms.member(skill.get("skillLevelResponses"), role.field()), Response.class, at)
                    .ifPresent(response -> responses.merge(role, response.within(locales), Response::and));
        }
        Terms.items(skill.get("dialogs"), at)
                .forEach(dialog -> dialogs.computeIfAbsent(
                                Terms.asset(dialog, Symbol.OfFunction.class, at), any -> new HashSet<>())
                        .addAll(locales));
        Terms.items(skill.get("invocationNames"), at)
                .forEach(name -> invocationNames.put(
                        Terms.locale(Terms.member(name, "locale"), at),
                        Terms.text(Terms.member(name, "invocationName"), at).value()));
        Terms.items(skill.get("policies"), at).forEach(policy -> addPolicy(Terms.fields(policy, at), at));
    }

    /** @param prompts gives the project's prompt of a name */
    Program.Settings settings(
            boolean opens, Function<String, Optional<Response>> prompts, List<Localised<SlotType>> slotTypes) {
        for (Response.Role role : Response.Role.values()) {
            if (!responses.containsKey(role)) {
                prompts.apply(role.prompt()).ifPresent(response -> responses.put(role, response));
            }
        }
        return new Program.Settings(opens, responses, reset, resetAll, order, invocationNames, slotTypes);
    }

    private void addPolicy(Term.Fields policy, Place at) {
        switch (policy.type()) {
            case "ResetArguments" -> reset.addAll(actions.askable(policy.get("arguments"), at));
            case "ResetAllArguments" ->
                resetAll.add(actions.named(policy.get("action"), at).name());
            case "EnsureArgOrder" -> order.add(actions.askable(policy.get("arguments"), at));
            default ->
                throw new FaultException(
                        at,
                        "The skill has a policy of an unknown kind.",
                        "Use ResetArguments, ResetAllArguments or EnsureArgOrder.");
        }
    }
}
