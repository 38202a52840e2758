package io.antiphon.storage.s3;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The URLs in the two resource files were made by the SDKs that the files name. */
class PresignedUrlTest {

    private static final String SECRET = "test-client-secret";
    private static final Instant NOW = Instant.parse("2026-12-24T17:54:00Z");

    @ParameterizedTest(name = "{index}: {0}")
    @CsvFileSource(resources = "/presigned-urls.csv", delimiter = '|')
    void aSignedUrlIsReplacedInTextAndInSsml(String sdk, String bucket, String key, String url) {
        String object = bucket + "|" + key;

        assertThat(replace("See " + url + ".", SECRET)).as(sdk).isEqualTo("See " + object + ".");
        assertThat(replace("<audio src='" + url.replace("&", "&amp;") + "'/>", SECRET))
                .isEqualTo("<audio src='" + object + "'/>");
        assertThat(replace(url + "#t=10", SECRET)).isEqualTo(object);
        assertThat(replace(url, "the-next-secret", SECRET)).isEqualTo(object);
    }

    @ParameterizedTest(name = "{index}: {0}")
    @CsvFileSource(resources = "/presigned-urls.csv", delimiter = '|')
    void aTamperedUrlStays(String sdk, String bucket, String key, String url) {
        assertThat(replace(url, "another-secret", "")).as("%s, %s", sdk, key).isEqualTo(url);
        assertThat(List.of(
                        url.replace("/Media/", "/users/"),
                        url.replace("/Media/", "/%zz/"),
                        url.replace(bucket, "another-bucket"),
                        url.replace(".amazonaws.com", ".amazonaws.com.example.com"),
                        url.replace("Expires=", "Expires=1"),
                        url.replace("Signature=", "Signature=A"),
                        url.replaceFirst("Signature=[^&]*", "Signature="),
                        url.replace("Signature=", "Unsigned="),
                        url.replace("ANTIPHONSKILLSTORAGE", "ANOTHER") + "&note=ANTIPHONSKILLSTORAGE",
                        url + "&response-content-type=text%2Fhtml",
                        url + "&x-id=PutObject",
                        url + "&note=a%0Ab",
                        url + "&X-Amz-Signature=ab"))
                .allSatisfy(tampered -> assertThat(replace(tampered, SECRET)).isEqualTo(tampered));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @CsvFileSource(resources = "/presigned-urls.csv", delimiter = '|')
    void theExpiryIsKeptWithinBounds(String sdk, String bucket, String key, String url) {
        // Each URL was signed for 15 minutes, in the 10 minutes after NOW.
        assertThat(life(url, NOW))
                .as("%s, %s/%s", sdk, bucket, key)
                .isBetween(Duration.ofMinutes(15), Duration.ofMinutes(25));
        assertThat(life(url, NOW.plus(Duration.ofDays(1)))).isEqualTo(Duration.ofMinutes(1));
        assertThat(life(url, NOW.minus(Duration.ofDays(30)))).isEqualTo(Duration.ofDays(7));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @CsvFileSource(resources = "/presigned-uploads.csv", delimiter = '|')
    void aUrlThatWasSignedForUploadingStays(String sdk, String url) {
        assertThat(replace(url, SECRET)).as(sdk).isEqualTo(url);
    }

    private static String replace(String text, String... secrets) {
        return PresignedUrl.replaceAll(text, List.of(secrets), NOW, url -> url.bucket() + "|" + url.key());
    }

    private static Duration life(String text, Instant now) {
        return Duration.parse(PresignedUrl.replaceAll(
                text,
                List.of(SECRET),
                now,
                url -> Duration.between(now, url.expiresAt()).toString()));
    }
}
