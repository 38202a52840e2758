package io.antiphon.dialogmodel;

import java.util.List;

/** The standard intents that mean something to a dialog. */
final class Standard {

    static final String YES = "AMAZON.YesIntent";
    static final String NO = "AMAZON.NoIntent";
    static final String HELP = "AMAZON.HelpIntent";
    static final String REPEAT = "AMAZON.RepeatIntent";
    static final String FALLBACK = "AMAZON.FallbackIntent";

    /** Those that a channel may name although the model does not. */
    static final List<String> OF_EVERY_SKILL =
            List.of(HELP, "AMAZON.StopIntent", "AMAZON.CancelIntent", YES, NO, FALLBACK);

    private Standard() {}
}
