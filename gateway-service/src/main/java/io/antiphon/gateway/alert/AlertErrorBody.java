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
    private static final Map<String, String> TOKEN_ERROR_CODES = Map.of(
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
        boolean isTimer = kind == AlertKind.TIMER;
        String tokenCode = TOKEN_ERROR_CODES.get(error.code());
        if (tokenCode != null) {
            return response(401, isTimer ? "UNAUTHORIZED" : tokenCode, error);
        }
        if (isTimer && error.status() == 400 && failure instanceof HttpMessageNotReadableException) {
            return response(400, "INVALID_SCHEMA_FORMAT", error);
        }
        return response(error.status(), CallAlertsApi.amazonErrorCode(error), error);
    }

    private static ResponseEntity<AlertErrorBody> response(int status, String code, ServiceException error) {
        return ProblemExceptionHandler.jsonResponse(status).body(new AlertErrorBody(code, error.getMessage()));
    }
}
