package io.antiphon.dialog.backend;

import io.antiphon.conversation.Reply;
import io.antiphon.sdk.Skill;
import java.util.function.Function;

/** Runs a YAML skill. It uses the turn's own thread, because a script cannot loop and its calls have time limits. */
record YamlSkillBackend(Skill skill, Function<SkillCall, InProcessTurnContext> contexts) implements SkillBackend {

    @Override
    public Answer call(SkillCall call) throws SkillFailedException {
        return call.recorded(() -> respond(call));
    }

    private Answer respond(SkillCall call) throws SkillFailedException {
        InProcessTurnContext context = contexts.apply(call);
        Reply reply;
        try {
            reply = skill.respond(call.turn(), context);
        } catch (Exception e) {
            throw SkillFailedException.from(e);
        }
        return context.answer(reply);
    }
}
