package io.antiphon.storage.s3;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.storage.AwsRequest;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class S3ProtocolTest {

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
        assertThat(S3OperationResolver.resolve(request, S3Address.parse("", target)))
                .isEqualTo(name);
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
        assertThatThrownBy(() -> DeleteObjectsRequest.parse(
                        "<!DOCTYPE a [<!ENTITY e 'k'>]><Delete><Key>&e;</Key></Delete>".getBytes(UTF_8)))
                .hasMessageContaining("not valid XML");
    }

    private static String unchunk(String body) {
        return new String(
                ChunkedBodyDecoder.decode(new AwsRequest(
                        "PUT",
                        "s3.amazonaws.com",
                        "/b/k",
                        Map.of("content-encoding", "aws-chunked"),
                        body.getBytes(UTF_8))),
                UTF_8);
    }
}
