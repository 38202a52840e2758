package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.program.Step;
import io.antiphon.conversation.OwnWords;
import java.util.Locale;

/** All that is the same for every conversation in one locale. */
record Stage(Program program, Locale locale, Lookahead ahead, Topics topics) {

    static Stage of(Program program, Locale locale) {
        var ahead = new Lookahead(program, locale);
        return new Stage(program, locale, ahead, new Topics(program, ahead));
    }

    Step step(int index) {
        return program.step(index);
    }

    Step.Expect expect(int index) {
        return (Step.Expect) step(index);
    }

    /** The platform's own words. */
    String words(String key) {
        return OwnWords.of("io.antiphon.acdl.engine.words", locale).getString(key);
    }
}
