package io.antiphon.storage;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The parts of an AWS host name such as {@code photos.s3.eu-west-1.amazonaws.com}.
 *
 * @param service such as {@code s3} or {@code sns}
 * @param resource the part before the service, which for S3 is the bucket. It may be empty
 */
public record AwsHost(String service, String resource) {

    private static final Pattern SUFFIX =
            Pattern.compile("(\\.dualstack)?(\\.[a-z]{2}(-[a-z]+){1,2}-\\d+)?\\.amazonaws\\.com(:\\d+)?$");
    private static final Pattern S3 = Pattern.compile("s3(-(?!control).+)?");

    public static AwsHost parse(String host) {
        String name = SUFFIX.matcher(host.toLowerCase(Locale.ROOT)).replaceFirst("");
        int dot = name.lastIndexOf('.');
        return new AwsHost(name.substring(dot + 1), name.substring(0, Math.max(dot, 0)));
    }

    public boolean isS3() {
        return S3.matcher(service).matches();
    }

    public boolean isDynamoDb() {
        return Set.of("dynamodb", "dynamodb-fips", "ddb").contains(service);
    }
}
