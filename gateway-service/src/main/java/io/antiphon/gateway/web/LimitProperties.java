package io.antiphon.gateway.web;

import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * What one request may bring.
 *
 * @param maxBody of every request but a package upload and a storage call
 * @param maxPackage of a package's zip
 * @param maxStorageBody of a call to a skill's storage
 * @param maxUnpacked of all that the zip holds
 * @param maxPackageFiles of the files in it that the platform reads
 * @param maxText the characters in an utterance or a slot's value
 * @param requestsPerSecond for one partner at one instance, or 0 for no limit
 * @param chatTurnsPerMinute for one user of web chat at one instance, or 0 for no limit
 * @param reminderCallsPerSecond for one skill at one instance, or 0 for no limit
 * @param listCallsPerSecond the same for the List API
 * @param maxConcurrent requests that one instance works on at a time
 * @param maxStreams of inboxes at one instance
 * @param maxPartnerStreams those of one partner among them
 * @param deadline how long a partner's request may wait and run
 */
@Validated
@ConfigurationProperties("antiphon.limits")
public record LimitProperties(
        @DefaultValue("1MB") DataSize maxBody,
        @DefaultValue("50MB") DataSize maxPackage,
        @DefaultValue("12MB") DataSize maxStorageBody,
        @DefaultValue("256MB") DataSize maxUnpacked,
        @DefaultValue("64MB") DataSize maxPackageFiles,
        @DefaultValue("100000") @Positive int maxPackageEntries,
        @DefaultValue("2000") @Positive int maxText,
        @DefaultValue("2000") @PositiveOrZero int requestsPerSecond,
        @DefaultValue("120") @PositiveOrZero int chatTurnsPerMinute,
        @DefaultValue("25") @PositiveOrZero int reminderCallsPerSecond,
        @DefaultValue("25") @PositiveOrZero int listCallsPerSecond,
        @DefaultValue("1000") @Positive int maxConcurrent,
        @DefaultValue("10000") @Positive int maxStreams,
        @DefaultValue("5000") @Positive int maxPartnerStreams,
        @DefaultValue("20s") Duration deadline) {}
