package io.antiphon.system.storage;

import io.antiphon.testing.http.TestHttpClient;
import java.net.URI;
import java.time.Duration;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.http.ExecutableHttpRequest;
import software.amazon.awssdk.http.HttpExecuteRequest;
import software.amazon.awssdk.http.SdkHttpClient;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/** Amazon's own clients, with their requests forwarded to the platform as a skill's host forwards them. */
record AwsClients(TestHttpClient platform) implements SdkHttpClient {

    private static final SdkHttpClient HTTP = UrlConnectionHttpClient.create();
    private static final StaticCredentialsProvider PLACEHOLDER =
            StaticCredentialsProvider.create(AwsBasicCredentials.create("ANTIPHONSKILLSTORAGE", "not-a-secret"));

    static String presign(String secret, String bucket, String key, Duration life) {
        try (var signer = S3Presigner.builder()
                .region(Region.US_EAST_1)
                .credentialsProvider(
                        StaticCredentialsProvider.create(AwsBasicCredentials.create("ANTIPHONSKILLSTORAGE", secret)))
                .build()) {
            return signer.presignGetObject(url -> url.signatureDuration(life)
                            .getObjectRequest(get -> get.bucket(bucket).key(key)))
                    .url()
                    .toString();
        }
    }

    DynamoDbClient dynamoDb() {
        return DynamoDbClient.builder()
                .region(Region.US_EAST_1)
                .credentialsProvider(PLACEHOLDER)
                .httpClient(this)
                .build();
    }

    S3Client s3() {
        return S3Client.builder()
                .region(Region.EU_WEST_1)
                .credentialsProvider(PLACEHOLDER)
                .httpClient(this)
                .build();
    }

    @Override
    public ExecutableHttpRequest prepareRequest(HttpExecuteRequest call) {
        SdkHttpRequest original = call.httpRequest();
        SdkHttpRequest forwarded = original.toBuilder()
                .clearQueryParameters()
                .uri(URI.create(platform.url()))
                .encodedPath("/v1/aws/" + original.host())
                .putHeader(
                        "Antiphon-Aws-Path",
                        original.encodedPath()
                                + original.encodedQueryParameters()
                                        .map(query -> "?" + query)
                                        .orElse(""))
                .putHeader("Authorization", platform.headers().get("Authorization"))
                .build();
        return HTTP.prepareRequest(HttpExecuteRequest.builder()
                .request(forwarded)
                .contentStreamProvider(call.contentStreamProvider().orElse(null))
                .build());
    }

    @Override
    public void close() {
        // The HTTP client is shared by all tests.
    }
}
