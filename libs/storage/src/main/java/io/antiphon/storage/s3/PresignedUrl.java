package io.antiphon.storage.s3;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.AwsHost;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A URL for reading an object, which a skill's SDK signed with the placeholder key that the hosts give it. */
public record PresignedUrl(String bucket, String key, Instant expiresAt) {

    public static final String PLACEHOLDER_KEY = "ANTIPHONSKILLSTORAGE";

    private static final Duration SHORTEST_LIFE = Duration.ofMinutes(1);
    private static final Duration LONGEST_LIFE = Duration.ofDays(7);
    private static final DateTimeFormatter SIGNING_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssX", Locale.ROOT);

    /** A full stop or a semicolon at the end belongs to the sentence around the URL. */
    private static final Pattern URL = Pattern.compile(
            "https?://([\\w.-]{1,300}\\.amazonaws\\.com)(?::\\d+)?(/[^\\s\"<>?]{0,4000}+\\?[\\w%=&#;.~+/*-]*[\\w%=~+/*-])");

    private static final Pattern ESCAPED_AMPERSAND = Pattern.compile("&(?:amp;|#38;|#x26;){1,3}");

    /** Replaces each such URL in a text, and leaves all others as they are. */
    public static String replaceAll(String text, Instant now, Function<PresignedUrl, String> replacement) {
        if (!text.contains(PLACEHOLDER_KEY)) {
            return text;
        }
        return URL.matcher(text)
                .replaceAll(url -> Matcher.quoteReplacement(
                        parse(url.group(1), url.group(2), now).map(replacement).orElse(url.group())));
    }

    private static Optional<PresignedUrl> parse(String hostName, String target, Instant now) {
        AwsHost host = AwsHost.parse(hostName);
        S3Address address;
        try {
            address = S3Address.parse(
                    host.resource(), ESCAPED_AMPERSAND.matcher(target).replaceAll("&"));
        } catch (AwsException malformed) {
            return Optional.empty();
        }
        boolean ours = address.parameter("AWSAccessKeyId").equals(PLACEHOLDER_KEY)
                || address.parameter("X-Amz-Credential").startsWith(PLACEHOLDER_KEY + "/");
        if (!host.isS3()
                || !ours
                || address.key().isEmpty()
                || !address.parameter("x-id").matches("|GetObject")) {
            return Optional.empty();
        }
        long seconds = Math.clamp(secondsLeft(address, now), SHORTEST_LIFE.toSeconds(), LONGEST_LIFE.toSeconds());
        return Optional.of(new PresignedUrl(address.bucket(), address.key(), now.plusSeconds(seconds)));
    }

    private static long secondsLeft(S3Address address, Instant now) {
        try {
            long expiry = address.query().containsKey("Expires")
                    ? Long.parseLong(address.parameter("Expires"))
                    : SIGNING_TIME
                                    .parse(address.parameter("X-Amz-Date"), Instant::from)
                                    .getEpochSecond()
                            + Long.parseLong(address.parameter("X-Amz-Expires"));
            return expiry - now.getEpochSecond();
        } catch (NumberFormatException | DateTimeException unreadable) {
            return 0;
        }
    }
}
