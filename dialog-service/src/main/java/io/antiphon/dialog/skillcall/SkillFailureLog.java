package io.antiphon.dialog.skillcall;

import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.messages.SkillRef;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs that a skill has failed. The skill's error message may quote its user, so it appears only at the debug level. */
final class SkillFailureLog {

    /** Operators set the level by this name, so it must not change with the class's name. */
    private static final Logger LOG = LoggerFactory.getLogger("io.antiphon.dialog.turn.SkillFaults");

    private SkillFailureLog() {}

    /** Logs "Skill X failed", followed by the consequence and the cause. */
    static void warn(SkillRef skill, String consequence, SkillFailedException failure) {
        if (LOG.isDebugEnabled()) {
            LOG.warn("Skill {} failed{}: {}", skill.skillId(), consequence, failure.getMessage(), failure.getCause());
        } else {
            LOG.warn(
                    "Skill {} failed{}: {}",
                    skill.skillId(),
                    consequence,
                    failure.error().type());
        }
    }

    /** Logs a failure that changes nothing for the user. */
    static void debug(String message, SkillFailedException failure) {
        LOG.debug(message, failure);
    }
}
