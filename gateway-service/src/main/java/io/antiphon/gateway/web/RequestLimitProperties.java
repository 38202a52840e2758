package io.antiphon.gateway.web;

import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * The operator's limits on the size, rate and duration of requests.
 *
 * @param maxBody the size of a request body, except for a package upload or a storage call
 * @param maxPackage the size of a package's zip file
 * @param maxStorageBody the body size of a call to a skill's storage
 * @param maxUnpacked the total size of all files in the zip
 * @param maxPackageFiles the total size of the files in the zip that the platform reads
 * @param maxPackageEntries the number of entries in the zip
 * @param maxText the number of characters in an utterance or a slot value
 * @param requestsPerSecond for one partner at one instance, or 0 for no limit
 * @param chatTurnsPerMinute for one web chat user at one instance, or 0 for no limit
 * @param reminderCallsPerSecond Reminders API calls for one skill at one instance, or 0 for no limit
 * @param listCallsPerSecond List API calls for one skill at one instance, or 0 for no limit
 * @param maxConcurrent the number of requests that one instance processes at the same time
 * @param maxStreams the number of open inbox streams at one instance
 * @param maxPartnerStreams the number of open inbox streams of one partner at one instance
 * @param deadline how long a partner's request may take, including the time that it waits
 */
@Validated
@ConfigurationProperties("antiphon.limits")
public record RequestLimitProperties(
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
