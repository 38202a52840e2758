package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Overrides views (reply templates) of a skill's package, without publishing a new version.
 *
 * @param locale a language tag, or {@code default}
 * @param json the views, in the format of a views file. Null removes the overrides
 */
@Message(owner = "dialog", name = "ChangeReplies")
public record OverrideReplies(
        SkillRef skill, String locale, @Nullable String json) implements SkillCommand<OverrideReplies.Changed> {

    public record Changed(List<PackageFinding> warnings) {}
}
