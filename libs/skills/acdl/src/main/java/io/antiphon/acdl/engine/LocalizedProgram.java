package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.AcdlAction;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.locales.PlatformTexts;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A compiled program for one locale, with the indexes that are derived from it. All conversations in that locale share
 * one instance.
 */
record LocalizedProgram(
        AcdlProgram program, Locale locale, StepLookahead lookahead, UtteranceEventGroupIndex eventGroups) {

    static LocalizedProgram of(AcdlProgram program, Locale locale) {
        var lookahead = new StepLookahead(program, locale);
        return new LocalizedProgram(program, locale, lookahead, new UtteranceEventGroupIndex(program, lookahead));
    }

    ProgramStep step(int index) {
        return program.step(index);
    }

    AcdlAction action(String name) {
        return program.action(name);
    }

    SlotShape shape(ActionParameter parameter) {
        return program.shape(parameter);
    }

    List<ActionParameter> parameters(String owner) {
        return program.parameters(owner);
    }

    AcdlProgram.Settings settings() {
        return program.settings();
    }

    String fingerprint() {
        return program.fingerprint();
    }

    Optional<ProgramStep.Say> lastSay(ConversationPosition position) {
        return position.lastSay != ConversationPosition.NOWHERE && step(position.lastSay) instanceof ProgramStep.Say say
                ? Optional.of(say)
                : Optional.empty();
    }

    /** Returns the parameters that the last response asked for. */
    List<ActionParameter> invitedParameters(ConversationPosition position) {
        return lastSay(position)
                .map(say -> List.copyOf(say.prompt().parameters()))
                .orElse(List.of());
    }

    TermEvaluator evaluator(AcdlState state) {
        return new TermEvaluator(program, locale, state.conversationValues());
    }

    ProgramStep.Expect expect(int index) {
        return (ProgramStep.Expect) step(index);
    }

    /** Returns one of the platform's default texts in this locale. */
    String builtInText(String key) {
        return PlatformTexts.ACDL_PROMPTS.get(key, locale);
    }
}
