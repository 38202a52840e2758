package io.antiphon.dialog.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.SkillError;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.UnderstandingSummary;

/** The result of a turn, with shortcuts for assertions. */
public record TestReply(TurnResult result) {

    public String text() {
        return result.reply().speech() == null ? "" : result.reply().speech().text();
    }

    /** Asserts what the reply says. */
    public TestReply says(String expected) {
        assertThat(text()).as("%s", result).isEqualTo(expected);
        return this;
    }

    public String sessionId() {
        assertThat(result.sessionId()).isNotNull();
        return result.sessionId();
    }

    public SkillError error() {
        return result.error();
    }

    /** Returns a slot of the intent that was understood. */
    public UnderstandingSummary.SlotView slot(String name) {
        return UnderstandingSummary.of(
                        result.understood().intent(), result.understood().confidence())
                .slots()
                .get(name);
    }
}
