package io.antiphon.gateway.web;

import io.antiphon.messages.ServiceException;
import io.antiphon.messaging.FailureClassifier;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import tools.jackson.core.JacksonException;

/** Converts every exception on Antiphon's own routes to an RFC 9457 problem, with a machine-readable {@code code}. */
@RestControllerAdvice
@Order(Ordered.LOWEST_PRECEDENCE)
public class ProblemExceptionHandler {

    private static final Logger LOG = LoggerFactory.getLogger(ProblemExceptionHandler.class);

    public static ServiceException verificationFailed(int status, Enum<?> step, String why) {
        String check = step.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return new ServiceException(
                status, "VERIFICATION_FAILED", "The %s check failed: %s".formatted(check, why), Map.of("check", check));
    }

    /**
     * Converts any exception to a status, a code and a message. Routes with their own error format also use this
     * method.
     */
    public static ServiceException asRefusal(Exception failure) {
        return switch (failure) {
            case ServiceException error -> error;
            case HttpMessageNotReadableException unreadable ->
                unreadable.getCause() instanceof JacksonException cause
                        ? JsonErrorTranslator.translate(cause)
                        : ServiceException.invalid("The request needs a JSON object as its body.");
            case MethodArgumentTypeMismatchException mismatch ->
                ServiceException.invalid("The parameter %s must be %s."
                        .formatted(mismatch.getName(), JsonErrorTranslator.describeType(mismatch.getRequiredType())));
            case HttpMediaTypeNotSupportedException type ->
                new ServiceException(
                        415, "UNSUPPORTED_MEDIA_TYPE", "Send the body with the header Content-Type: application/json.");
            case NoResourceFoundException missing ->
                new ServiceException(404, "UNKNOWN_ROUTE", "There is no such route. /swagger-ui.html lists them all.");
            case ErrorResponse known ->
                new ServiceException(
                        known.getStatusCode().value(),
                        HttpStatus.valueOf(known.getStatusCode().value()).name(),
                        String.valueOf(known.getBody().getDetail()));
            case IOException broken ->
                ServiceException.invalid("The connection closed before the request was complete.");
            default -> unexpected(failure);
        };
    }

    /** Starts a JSON response. Statuses 429 and 503 get a Retry-After header. */
    public static ResponseEntity.BodyBuilder jsonResponse(int status) {
        ResponseEntity.BodyBuilder answer = ResponseEntity.status(status).contentType(MediaType.APPLICATION_JSON);
        return status == 429 || status == 503 ? answer.header(HttpHeaders.RETRY_AFTER, "1") : answer;
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> handleError(Exception failure) {
        ServiceException error = asRefusal(failure);
        ProblemDetail problem =
                ProblemDetail.forStatusAndDetail(HttpStatusCode.valueOf(error.status()), error.getMessage());
        problem.setProperty("code", error.code());
        error.details().forEach(problem::setProperty);
        return jsonResponse(error.status())
                .headers(failure instanceof ErrorResponse known ? known.getHeaders() : HttpHeaders.EMPTY)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }

    private static ServiceException unexpected(Exception failure) {
        if (FailureClassifier.isOutage(failure)) {
            LOG.warn(
                    "A request failed because the database is unavailable. The caller is told to retry: {}",
                    failure.toString());
            return ServiceException.notRun("The gateway cannot reach its database.");
        }
        UUID reference = UUID.randomUUID();
        LOG.error("A request failed. Its caller gets the reference {}.", reference, failure);
        return new ServiceException(
                500, "INTERNAL_ERROR", "The gateway failed. Its log has the cause under " + reference + ".");
    }
}
