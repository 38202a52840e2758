package io.antiphon.gateway.turn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.gateway.auth.RequestAuthenticator;
import io.antiphon.gateway.storage.AwsStorageController;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.dialog.AddApiCallToInspection;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingRequestWrapper;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** Records the API calls that a remote skill makes during a turn, if the skill's owner is inspecting that turn. */
@Component
class ApiCallRecordingFilter extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(ApiCallRecordingFilter.class);
    private static final int MAX_BODY_BYTES = 64 * 1024;

    /**
     * Matches a control character, or invalid UTF-8 before the end. Invalid bytes at the very end may come from
     * truncating the body.
     */
    private static final Pattern NOT_TEXT = Pattern.compile("[\\x00-\\x08]|\\x{fffd}.");

    private final RequestAuthenticator authenticator;
    private final KafkaServiceClient services;
    private final Clock clock;

    ApiCallRecordingFilter(RequestAuthenticator authenticator, KafkaServiceClient services, Clock clock) {
        this.authenticator = authenticator;
        this.services = services;
        this.clock = clock;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<TokenGrant.ForUser> grant = authenticator.findInspectedGrant(request);
        if (grant.isEmpty()) {
            chain.doFilter(request, response);
            return;
        }
        var wrappedRequest = new ContentCachingRequestWrapper(request, MAX_BODY_BYTES);
        var wrappedResponse = new ContentCachingResponseWrapper(response);
        Instant start = clock.instant();
        chain.doFilter(wrappedRequest, wrappedResponse);
        byte[] answer = wrappedResponse.getContentAsByteArray();
        boolean storage = request.getRequestURI().startsWith(AwsStorageController.PATH);
        try {
            // The call is recorded before the skill gets the response, because afterwards the turn may already be over.
            services.query(new AddApiCallToInspection(
                    grant.get(),
                    request.getMethod() + " " + request.getRequestURI() + (storage ? storageOperation(request) : ""),
                    toDisplayText(wrappedRequest.getContentAsByteArray()),
                    wrappedResponse.getStatus(),
                    // An inspection is stored with its turn, so it must not contain data that the skill has read about
                    // other users.
                    storage && wrappedResponse.getStatus() < 400
                            ? "[%d bytes]".formatted(answer.length)
                            : toDisplayText(answer),
                    Duration.between(start, clock.instant())));
        } catch (ServiceException error) {
            LOG.debug("A call could not be added to the inspection of its turn.", error);
        }
        wrappedResponse.copyBodyToResponse();
    }

    /** DynamoDB names its operation in a header, and S3 names its object in the path. */
    private static String storageOperation(HttpServletRequest request) {
        String operation = request.getHeader("X-Amz-Target");
        return " "
                + (operation != null
                        ? operation.substring(operation.lastIndexOf('.') + 1)
                        : requireNonNullElse(request.getHeader(AwsStorageController.TARGET_HEADER), "/"));
    }

    private static String toDisplayText(byte[] body) {
        String text = new String(body, 0, Math.min(body.length, MAX_BODY_BYTES), UTF_8);
        return NOT_TEXT.matcher(text).find() ? "[binary data]" : text;
    }
}
