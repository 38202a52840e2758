package io.antiphon.acdl.expand;

import io.antiphon.acdl.check.AcdlSymbol;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.AcdlResponse;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.Localized;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.syntax.AcdlCompileException;
import io.antiphon.acdl.syntax.SourcePosition;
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

/**
 * Collects the settings from a project's {@code skill(…)} declarations. A project may have one declaration for each
 * locale, or none.
 */
final class SkillSettingsBuilder {

    final Map<AcdlSymbol.OfFunction, Set<Locale>> dialogs = new LinkedHashMap<>();

    private final Map<AcdlResponse.Role, AcdlResponse> responses = new EnumMap<>(AcdlResponse.Role.class);
    private final Set<ActionParameter> reset = new HashSet<>();
    private final Set<String> resetAll = new HashSet<>();
    private final List<List<ActionParameter>> order = new ArrayList<>();
    private final Map<Locale, String> invocationNames = new HashMap<>();
    private final ActionRegistry actions;

    SkillSettingsBuilder(ActionRegistry actions) {
        this.actions = actions;
    }

    void add(RuntimeTerm.Fields skill, SourcePosition at) {
        Set<Locale> locales = CompileTimeTermReader.locales(skill.get("locales"), at);
        for (AcdlResponse.Role role : AcdlResponse.Role.values()) {
            CompileTimeTermReader.optionalAsset(
                            CompileTimeTermReader.member(skill.get("skillLevelResponses"), role.field()),
                            AcdlResponse.class,
                            at)
                    .ifPresent(response -> responses.merge(role, response.restrictTo(locales), AcdlResponse::merge));
        }
        CompileTimeTermReader.items(skill.get("dialogs"), at)
                .forEach(dialog -> dialogs.computeIfAbsent(
                                CompileTimeTermReader.asset(dialog, AcdlSymbol.OfFunction.class, at),
                                any -> new HashSet<>())
                        .addAll(locales));
        CompileTimeTermReader.items(skill.get("invocationNames"), at)
                .forEach(name -> invocationNames.put(
                        CompileTimeTermReader.locale(CompileTimeTermReader.member(name, "locale"), at),
                        CompileTimeTermReader.text(CompileTimeTermReader.member(name, "invocationName"), at)
                                .value()));
        CompileTimeTermReader.items(skill.get("policies"), at)
                .forEach(policy -> addPolicy(CompileTimeTermReader.fields(policy, at), at));
    }

    /**
     * Builds the settings.
     *
     * @param prompts looks up one of the project's prompts by name
     */
    AcdlProgram.Settings build(
            boolean opens, Function<String, Optional<AcdlResponse>> prompts, List<Localized<SlotType>> slotTypes) {
        for (AcdlResponse.Role role : AcdlResponse.Role.values()) {
            if (!responses.containsKey(role)) {
                prompts.apply(role.prompt()).ifPresent(response -> responses.put(role, response));
            }
        }
        return new AcdlProgram.Settings(opens, responses, reset, resetAll, order, invocationNames, slotTypes);
    }

    private void addPolicy(RuntimeTerm.Fields policy, SourcePosition at) {
        switch (policy.type()) {
            case "ResetArguments" -> reset.addAll(actions.askableParameters(policy.get("arguments"), at));
            case "ResetAllArguments" ->
                resetAll.add(actions.named(policy.get("action"), at).name());
            case "EnsureArgOrder" -> order.add(actions.askableParameters(policy.get("arguments"), at));
            default ->
                throw new AcdlCompileException(
                        at,
                        "The skill has a policy of an unknown kind.",
                        "Use ResetArguments, ResetAllArguments or EnsureArgOrder.");
        }
    }
}
