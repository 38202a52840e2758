package io.antiphon.gateway.alert;

import io.antiphon.gateway.web.ProblemExceptionHandler;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.CallAlertsApi;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** The error body of Amazon's Timers and Reminders APIs. Token and parsing errors get Amazon's codes for them. */
record AlertErrorBody(String code, String message) {
    private static final Map<String, String> OF_TOKENS = Map.of(
            "MISSING_TOKEN",
            "MISSING_BEARER_TOKEN",
            "INVALID_TOKEN",
            "INVALID_BEARER_TOKEN",
            "EXPIRED_TOKEN",
            "EXPIRED_BEARER_TOKEN",
            "ACCESS_DENIED",
            "INVALID_BEARER_TOKEN",
            "UNKNOWN_SKILL",
            "INVALID_BEARER_TOKEN");

    static ResponseEntity<AlertErrorBody> of(AlertKind kind, Exception failure) {
        ServiceException error = ProblemExceptionHandler.asRefusal(failure);
        boolean timer = kind == AlertKind.TIMER;
        String ofToken = OF_TOKENS.get(error.code());
        String code = ofToken != null
                ? (timer ? "UNAUTHORIZED" : ofToken)
                : timer && error.status() == 400 && failure instanceof HttpMessageNotReadableException
                        ? "INVALID_SCHEMA_FORMAT"
                        : CallAlertsApi.amazonErrorCode(error);
        return ProblemExceptionHandler.jsonResponse(ofToken != null ? 401 : error.status())
                .body(new AlertErrorBody(code, error.getMessage()));
    }
}
