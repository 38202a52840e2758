package io.antiphon.dialog.backend;

import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * The settings for calling skills.
 *
 * @param timeout how long a skill may take, unless its channel's deadline comes sooner
 * @param maxResponse the maximum size of a response from a remote skill, or from a server that a skill calls
 * @param maxCalls how many calls one skill may have running in one instance
 * @param javaFolder where the operator installs Java skills, as {@code PARTNER/SKILL.jar}
 * @param stage selects which {@code config.STAGE.yaml} of each skill is used
 */
@Validated
@ConfigurationProperties("antiphon.skills")
public record SkillBackendProperties(
        @DefaultValue("8s") Duration timeout,
        @DefaultValue("256KB") DataSize maxResponse,
        @DefaultValue("1000") @Positive int maxCalls,
        @DefaultValue("skills") String javaFolder,
        @DefaultValue("production") String stage) {}
