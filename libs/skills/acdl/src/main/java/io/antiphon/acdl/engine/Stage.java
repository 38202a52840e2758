package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.program.Step;
import io.antiphon.conversation.OwnWords;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** All that is the same for every conversation in one locale. */
record Stage(Program program, Locale locale, Lookahead ahead, Topics topics) {

    static Stage of(Program program, Locale locale) {
        var ahead = new Lookahead(program, locale);
        return new Stage(program, locale, ahead, new Topics(program, ahead));
    }

    Step step(int index) {
        return program.step(index);
    }

    Optional<Step.Say> lastSay(Standing standing) {
        return standing.lastSay != Standing.NOWHERE && step(standing.lastSay) instanceof Step.Say say
                ? Optional.of(say)
                : Optional.empty();
    }

    /** Those that the response which the user is answering has asked for. */
    List<Parameter> invited(Standing standing) {
        return lastSay(standing)
                .map(say -> List.copyOf(say.prompt().parameters()))
                .orElse(List.of());
    }

    Values values(Memory memory) {
        return new Values(program, locale, memory.context);
    }

    Step.Expect expect(int index) {
        return (Step.Expect) step(index);
    }

    /** The platform's own words. */
    String words(String key) {
        return OwnWords.of("io.antiphon.acdl.engine.words", locale).getString(key);
    }
}
