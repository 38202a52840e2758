package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.conversation.OwnWords;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A compiled program for one locale, with the indexes that are derived from it. All conversations in that locale share
 * one instance.
 */
record LocalizedProgram(AcdlProgram program, Locale locale, StepLookahead lookahead, EventGroupIndex eventGroups) {

    static LocalizedProgram of(AcdlProgram program, Locale locale) {
        var ahead = new StepLookahead(program, locale);
        return new LocalizedProgram(program, locale, ahead, new EventGroupIndex(program, ahead));
    }

    ProgramStep step(int index) {
        return program.step(index);
    }

    Optional<ProgramStep.Say> lastSay(ConversationPosition conversationPosition) {
        return conversationPosition.lastSay != ConversationPosition.NOWHERE
                        && step(conversationPosition.lastSay) instanceof ProgramStep.Say say
                ? Optional.of(say)
                : Optional.empty();
    }

    /** Returns the parameters that the last response asked for. */
    List<ActionParameter> invitedParameters(ConversationPosition conversationPosition) {
        return lastSay(conversationPosition)
                .map(say -> List.copyOf(say.prompt().parameters()))
                .orElse(List.of());
    }

    TermEvaluator values(AcdlState acdlState) {
        return new TermEvaluator(program, locale, acdlState.context);
    }

    ProgramStep.Expect expect(int index) {
        return (ProgramStep.Expect) step(index);
    }

    /** Returns one of the platform's default texts in this locale. */
    String builtInText(String key) {
        return OwnWords.of("io.antiphon.acdl.engine.words", locale).getString(key);
    }
}
