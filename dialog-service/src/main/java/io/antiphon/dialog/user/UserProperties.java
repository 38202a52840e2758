package io.antiphon.dialog.user;

import java.time.ZoneId;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings for what is stored about users.
 *
 * @param defaultTimeZone the time zone of a user who has not set one
 * @param maxData the maximum size of the data that a skill stores for one user, and also of its data in one
 *     conversation
 */
@ConfigurationProperties("antiphon.users")
public record UserProperties(
        @DefaultValue("UTC") ZoneId defaultTimeZone,
        @DefaultValue("512KB") DataSize maxData) {}
