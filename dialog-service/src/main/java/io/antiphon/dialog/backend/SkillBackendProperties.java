package io.antiphon.dialog.backend;

import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * How skills are called.
 *
 * @param timeout how long a skill may take, unless its channel's deadline comes sooner
 * @param maxCalls how many calls one skill may have running in one instance
 * @param javaFolder where the operator installs Java skills, as {@code PARTNER/SKILL.jar}
 * @param stage chooses each skill's {@code config.STAGE.yaml}
 */
@Validated
@ConfigurationProperties("antiphon.skills")
public record SkillBackendProperties(
        @DefaultValue("8s") Duration timeout,
        @DefaultValue("256KB") DataSize maxResponse,
        @DefaultValue("1000") @Positive int maxCalls,
        @DefaultValue("skills") String javaFolder,
        @DefaultValue("production") String stage) {}
