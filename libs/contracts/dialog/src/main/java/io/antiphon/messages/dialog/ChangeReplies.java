package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts views before those of a skill's package.
 *
 * @param locale a language tag, or {@code default}
 * @param json as in a file of views. Null takes the changes back
 */
@Message(owner = "dialog", name = "ChangeReplies")
public record ChangeReplies(
        SkillRef skill, String locale, @Nullable String json) implements SkillCommand<ChangeReplies.Changed> {

    public record Changed(List<PackageFinding> warnings) {}
}
