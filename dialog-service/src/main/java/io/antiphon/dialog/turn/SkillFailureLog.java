package io.antiphon.dialog.turn;

import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.messages.SkillRef;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs that a skill has failed. Its own words for that may quote its user, so they are there only at the debug level. */
final class SkillFailureLog {
    private static final Logger LOG = LoggerFactory.getLogger(SkillFailureLog.class);

    private SkillFailureLog() {}

    /** The sequel goes on from "Skill X failed". */
    static void log(SkillRef skill, String sequel, SkillFailedException failure) {
        if (LOG.isDebugEnabled()) {
            LOG.warn("Skill {} failed{}: {}", skill.skillId(), sequel, failure.getMessage(), failure.getCause());
        } else {
            LOG.warn(
                    "Skill {} failed{}: {}",
                    skill.skillId(),
                    sequel,
                    failure.error().type());
        }
    }
}
