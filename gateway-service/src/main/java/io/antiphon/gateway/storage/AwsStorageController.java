package io.antiphon.gateway.storage;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.gateway.auth.RequestAuthenticator;
import io.antiphon.gateway.auth.SkillClientCredentials;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.ProblemExceptionHandler;
import io.antiphon.gateway.web.RequestBodyReader;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.dialog.IssueClientToken;
import io.antiphon.messages.dialog.IssuedToken;
import io.antiphon.messages.storage.ReadStorage;
import io.antiphon.messages.storage.StorageCall;
import io.antiphon.messages.storage.WriteStorage;
import io.antiphon.secrets.BearerTokens;
import io.antiphon.secrets.Encryptor;
import io.antiphon.storage.AwsException;
import io.antiphon.storage.AwsHost;
import io.antiphon.storage.AwsRequest;
import io.antiphon.storage.AwsResponse;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/**
 * Receives the DynamoDB and S3 requests that a skill's host forwards from the skill's AWS SDK, and responds as AWS
 * would.
 */
@Hidden // The protocols are Amazon's, and OpenAPI cannot describe them as one route. See docs/skills/storage.md.
@RestController
public class AwsStorageController {

    public static final String PATH = "/v1/aws/";
    public static final String TARGET_HEADER = "Antiphon-Aws-Path";

    private static final Pattern FORWARDED_HEADER =
            Pattern.compile("x-amz-.*|content-.*|cache-control|range|if-(none-)?match");

    private final RequestAuthenticator authenticator;
    private final KafkaServiceClient services;
    private final RequestBodyReader bodies;
    private final BearerTokens tokens;
    private final Encryptor encryptor;

    AwsStorageController(
            RequestAuthenticator authenticator,
            KafkaServiceClient services,
            RequestBodyReader bodies,
            BearerTokens tokens,
            Encryptor encryptor) {
        this.authenticator = authenticator;
        this.services = services;
        this.bodies = bodies;
        this.tokens = tokens;
        this.encryptor = encryptor;
    }

    @RequestMapping(PATH + "{host}")
    void callStorage(@PathVariable String host, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        AwsResponse answer;
        try {
            TokenGrant grant = authenticate(request);
            AwsRequest awsCall = awsRequest(host, request, bodies.readStorageBody(request));
            StorageCall call = StorageCall.of(grant, awsCall.toBytes(), encryptor);
            StorageCall.Answer sealed = awsCall.onlyReads()
                    ? services.query(new ReadStorage(call))
                    : services.execute(new WriteStorage(call), IdempotencyKey.NONE);
            answer = AwsResponse.fromBytes(call.decryptAnswer(sealed, encryptor));
        } catch (RuntimeException | IOException | BearerTokens.InvalidTokenException e) {
            answer = awsError(
                            ProblemExceptionHandler.asRefusal(e),
                            AwsHost.parse(host).isS3())
                    .responseTo(awsRequest(host, request, new byte[0]));
        }
        write(answer, response);
    }

    private TokenGrant authenticate(HttpServletRequest request) throws BearerTokens.InvalidTokenException {
        SkillClientCredentials client =
                SkillClientCredentials.fromHeader(request).orElse(null);
        if (client == null) {
            return authenticator.authenticateUserToken(request);
        }
        IssuedToken issued = services.query(
                new IssueClientToken(client.id(), encryptor.encrypt(client.secret()), "antiphon:storage"));
        TokenGrant grant = tokens.verify(encryptor.decrypt(issued.token()));
        authenticator.applyPartnerLimits(request, grant.partnerId());
        return grant;
    }

    private static AwsRequest awsRequest(String host, HttpServletRequest request, byte[] body) {
        var headers = new HashMap<String, String>();
        Collections.list(request.getHeaderNames()).stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(FORWARDED_HEADER.asMatchPredicate())
                .forEach(name -> headers.put(name, request.getHeader(name)));
        return new AwsRequest(
                request.getMethod(), host, requireNonNullElse(request.getHeader(TARGET_HEADER), "/"), headers, body);
    }

    /**
     * AWS SDKs decide from the status and the code whether to retry, so only a temporary error gets a retryable code.
     */
    private static AwsException awsError(ServiceException error, boolean s3) {
        String message = error.getMessage();
        return switch (error.status()) {
            case 401, 403, 404 -> new AwsException(403, s3 ? "AccessDenied" : "AccessDeniedException", message);
            case 413 -> new AwsException(400, s3 ? "EntityTooLarge" : "ValidationException", message);
            case 429 -> new AwsException(s3 ? 503 : 400, s3 ? "SlowDown" : "ThrottlingException", message);
            case 503, 504 -> new AwsException(error.status(), "ServiceUnavailable", message);
            case 500 -> new AwsException(500, s3 ? "InternalError" : "InternalServerError", message);
            default -> new AwsException(400, s3 ? "InvalidRequest" : "ValidationException", message);
        };
    }

    private static void write(AwsResponse answer, HttpServletResponse response) throws IOException {
        response.setStatus(answer.status());
        // The response wrapper of an inspected call would drop the content length of a HEAD response, which has no
        // body.
        ServletResponse inner = response;
        while (inner instanceof ServletResponseWrapper wrapper) {
            inner = wrapper.getResponse();
        }
        inner.setContentLength(answer.body().length);
        answer.headers().forEach(((HttpServletResponse) inner)::setHeader);
        response.getOutputStream().write(answer.body());
    }
}
