package io.antiphon.storage.s3;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.storage.AwsRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class S3ProtocolTest {

    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    private static final String V4 =
            "?X-Amz-Credential=ANTIPHONSKILLSTORAGE%2F20300101%2Fus-east-1%2Fs3%2Faws4_request&X-Amz-Date=20300101T000000Z&X-Amz-Signature=ab&X-Amz-Expires=";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "my.s3.files.s3.amazonaws.com/",
                "my.s3.files.s3-eu-west-1.amazonaws.com/",
                "s3.us-east-1.amazonaws.com/my.s3.files/",
                "s3.dualstack.us-gov-west-1.amazonaws.com/my.s3.files/"
            })
    void preSignedUrlsAreFoundInBothStyles(String start) {
        String ssml = "<audio src='https://" + start + "Media/a%20b+c.mp3" + V4.replace("&", "&amp;") + "900'/>";
        assertThat(replace(ssml)).isEqualTo("<audio src='my.s3.files|Media/a b+c.mp3|900'/>");
    }

    @Test
    void theExpiryIsKeptWithinBounds() {
        String url = "https://b.s3.amazonaws.com/k";
        assertThat(replace("See " + url + V4 + "1.")).isEqualTo("See b|k|60.");
        assertThat(replace(url + "?AWSAccessKeyId=ANTIPHONSKILLSTORAGE&Expires=9999999999&Signature=a%3D"))
                .isEqualTo("b|k|604800");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://b.s3.amazonaws.com/k?AWSAccessKeyId=ANOTHER&note=ANTIPHONSKILLSTORAGE",
                "https://b.s3.amazonaws.com.example.com/k" + V4 + "60",
                "https://b.s3.amazonaws.com/k" + V4 + "60&x-id=PutObject",
                "https://b.s3.amazonaws.com/%zz" + V4 + "60"
            })
    void otherUrlsStay(String url) {
        assertThat(replace(url)).isEqualTo(url);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            GET,    /b/k?x-id=GetObject, GetObject
            GET,    /b?list-type=2,      ListObjectsV2
            POST,   /b?delete,           DeleteObjects
            PUT,    /b/k?tagging,        PutObjectTagging
            POST,   /b/k?uploads,        CreateMultipartUpload
            DELETE, /b,                  DeleteBucket
            GET,    /,                   ListBuckets
            """)
    void operationsAreToldApart(String method, String target, String name) {
        var request = new AwsRequest(method, "s3.amazonaws.com", target, Map.of(), new byte[0]);
        assertThat(OperationNames.of(request, S3Address.parse("", target))).isEqualTo(name);
    }

    @Test
    void chunksAreJoinedAndABodyThatBreaksOffIsRefused() {
        assertThat(unchunk("2;chunk-signature=ab\r\nhe\r\n3\r\nllo\r\n0\r\nx-amz-checksum-crc32:NhCmhg==\r\n\r\n"))
                .isEqualTo("hello");
        assertThatThrownBy(() -> unchunk("2\r\nhe\r\nf\r\nllo")).hasMessageContaining("ends before its last chunk");
    }

    @ParameterizedTest
    @CsvSource({
        "bytes=2-4, bytes 2-4/10",
        "bytes=8-, bytes 8-9/10",
        "bytes=-3, bytes 7-9/10",
        "bytes=5-99, bytes 5-9/10",
        "bytes=4-2, bytes 0-9/10",
        "bytes=10-,"
    })
    void rangesAreCutToTheObject(String header, String expected) {
        assertThat(ByteRange.of(header, 10).map(ByteRange::contentRange)).isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void aDeleteListMayHaveNoDocumentType() {
        assertThatThrownBy(() -> DeleteList.parse(
                        "<!DOCTYPE a [<!ENTITY e 'k'>]><Delete><Key>&e;</Key></Delete>".getBytes(UTF_8)))
                .hasMessageContaining("not valid XML");
    }

    private static String replace(String text) {
        return PresignedUrl.replaceAll(
                text,
                NOW,
                url -> url.bucket() + "|" + url.key() + "|"
                        + Duration.between(NOW, url.expiresAt()).toSeconds());
    }

    private static String unchunk(String body) {
        return new String(
                ChunkedBody.contentOf(new AwsRequest(
                        "PUT",
                        "s3.amazonaws.com",
                        "/b/k",
                        Map.of("content-encoding", "aws-chunked"),
                        body.getBytes(UTF_8))),
                UTF_8);
    }
}
