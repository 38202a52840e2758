package io.antiphon.storage.s3;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.AwsHost;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A URL for reading an object, which a skill's SDK signed with the placeholder key id and the skill's client secret. */
public record PresignedUrl(String bucket, String key, Instant expiresAt) {

    public static final String PLACEHOLDER_KEY = "ANTIPHONSKILLSTORAGE";

    private static final Duration MIN_LIFETIME = Duration.ofMinutes(1);
    private static final Duration MAX_LIFETIME = Duration.ofDays(7);
    private static final DateTimeFormatter SIGNING_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssX", Locale.ROOT);

    /** A full stop or a semicolon at the end belongs to the sentence around the URL. */
    private static final Pattern URL = Pattern.compile(
            "https?://([\\w.-]{1,300}\\.amazonaws\\.com(?::\\d+)?)(/[^\\s\"<>?]{0,4000}+\\?[\\w%=&#;.~+/*-]*[\\w%=~+/*-])");

    private static final Pattern ESCAPED_AMPERSAND = Pattern.compile("&(?:amp;|#38;|#x26;){1,3}");

    /** Replaces each URL in the text that was signed with one of the secrets. Other URLs stay unchanged. */
    public static String replaceAll(
            String text, List<String> secrets, Instant now, Function<PresignedUrl, String> replacement) {
        if (!text.contains(PLACEHOLDER_KEY)) {
            return text;
        }
        return URL.matcher(text)
                .replaceAll(url -> Matcher.quoteReplacement(verify(url.group(1), url.group(2), secrets, now)
                        .map(replacement)
                        .orElse(url.group())));
    }

    private static Optional<PresignedUrl> verify(
            String authority, String escapedTarget, List<String> secrets, Instant now) {
        AwsHost host = AwsHost.parse(authority);
        // A fragment, such as #t=10, is not part of what was signed.
        String target = ESCAPED_AMPERSAND.matcher(escapedTarget).replaceAll("&").split("#", 2)[0];
        S3Address address;
        try {
            address = S3Address.parse(host.resource(), target);
        } catch (AwsException malformed) {
            return Optional.empty();
        }
        var signature = new PresignedUrlSignature(
                authority.replaceFirst(":(80|443)$", ""),
                target.split("\\?", 2)[0],
                !host.resource().isEmpty(),
                address);
        if (!host.isS3()
                || address.key().isEmpty()
                || !address.parameter("x-id").matches("|GetObject")
                || !signature.keyId().equals(PLACEHOLDER_KEY)
                || secrets.stream().noneMatch(signature::wasMadeWith)) {
            return Optional.empty();
        }
        long seconds = Math.clamp(secondsLeft(signature, now), MIN_LIFETIME.toSeconds(), MAX_LIFETIME.toSeconds());
        return Optional.of(new PresignedUrl(address.bucket(), address.key(), now.plusSeconds(seconds)));
    }

    private static long secondsLeft(PresignedUrlSignature signature, Instant now) {
        S3Address address = signature.address();
        try {
            long expiry = !signature.isVersion4()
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
