package io.antiphon.dialogmanager;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import java.util.List;

/**
 * Replies to input that was not understood, for a skill that has no {@code AMAZON.FallbackIntent}. As on Alexa, the
 * user is reprompted twice, and then the conversation ends.
 */
record NotUnderstoodHandler(DialogTexts texts, boolean skillTakesFallback) {
    private static final int MAX_REPROMPTS = 2;

    boolean handles(DialogAction action) {
        return !skillTakesFallback
                && action instanceof DialogAction.CallSkill(Input input)
                && input instanceof Intent intent
                && intent.is(Intent.FALLBACK);
    }

    DialogManager.DialogResult respond(DialogMemory memory, DialogSkill<?> skill) {
        DialogMemory after = memory.afterMiss();
        if (after.missCount() > MAX_REPROMPTS) {
            skill.endUnanswered();
            return new DialogManager.DialogResult(Reply.say(texts.text("givingUp")), after, List.of());
        }
        Speech question = skill.reprompt().orElseGet(() -> Speech.plain(texts.text("sayAgain")));
        Reply reply = Reply.ask(Speech.plain(texts.text("notUnderstood")).followedBy(question));
        return new DialogManager.DialogResult(reply.withReprompt(question), after, List.of());
    }
}
