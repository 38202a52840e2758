package io.antiphon.messages.dialog;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a package as the skill's next version.
 *
 * @param sealedZip the encrypted zip of the skill's folder
 * @param endpoint the URL of a remote skill. Null keeps the previous version's URL, and an empty string removes it
 * @param channels the gateway's channels, against which the channel names in the package are checked
 */
@Message(owner = "dialog", name = "PublishSkill")
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record PublishSkill(
        SkillRef skill, byte[] sealedZip, @Nullable String endpoint, List<String> channels)
        implements SkillCommand<PublishSkill.Published> {

    public PublishSkill {
        // An older gateway sends no channels, and the names are then not checked.
        channels = requireNonNullElse(channels, List.of());
    }

    /** The response. It has the client secret only for a skill's first version. */
    public record Published(
            SkillSummary skill,
            List<PackageFinding> warnings,
            @Nullable EncryptedText clientSecret,
            boolean offersTasks) {}
}
