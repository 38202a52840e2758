package io.antiphon.dialogmodel;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import java.util.List;

/**
 * Answers what was not understood, for a skill that has no {@code AMAZON.FallbackIntent} to hear of it. As on Alexa, the
 * user is asked again twice, and then the conversation ends.
 */
record Misses(Wording wording, boolean skillTakesFallback) {
    private static final int MAX_REPROMPTS = 2;

    boolean isMiss(Move move) {
        return !skillTakesFallback
                && move instanceof Move.Call(Input input)
                && input instanceof Intent intent
                && intent.is(Intent.FALLBACK);
    }

    Dialogs.Outcome respond(DialogMemory memory, SkillAccess<?> skill) {
        DialogMemory after = memory.afterMiss();
        if (after.missCount() > MAX_REPROMPTS) {
            skill.endUnanswered();
            return new Dialogs.Outcome(Reply.say(wording.text("givingUp")), after, List.of());
        }
        Speech question = skill.reprompt().orElseGet(() -> Speech.plain(wording.text("sayAgain")));
        Reply reply = Reply.ask(Speech.plain(wording.text("notUnderstood")).followedBy(question));
        return new Dialogs.Outcome(reply.withReprompt(question), after, List.of());
    }
}
