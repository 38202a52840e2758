package io.antiphon.gateway.alert;

import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.gateway.web.Problems;
import io.antiphon.messages.alerts.CallAlerts;
import io.antiphon.messages.Refusal;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** Amazon's error body, with the codes that it has for what goes wrong before or beside a call itself. */
record Failure(String code, String message) {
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

    static ResponseEntity<Failure> of(AlertKind kind, Exception failure) {
        Refusal refusal = Problems.asRefusal(failure);
        boolean timer = kind == AlertKind.TIMER;
        String ofToken = OF_TOKENS.get(refusal.code());
        String code = ofToken != null
                ? (timer ? "UNAUTHORIZED" : ofToken)
                : timer && refusal.status() == 400 && failure instanceof HttpMessageNotReadableException
                        ? "INVALID_SCHEMA_FORMAT"
                        : CallAlerts.code(refusal);
        return Problems.answer(ofToken != null ? 401 : refusal.status()).body(new Failure(code, refusal.getMessage()));
    }
}
