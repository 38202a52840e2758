package io.antiphon.gateway.partner;

import io.antiphon.gateway.web.Names;
import io.antiphon.messages.Refusal;

/** Who sent a request with an API key. The operator also acts as the partner {@code default}. */
public record Caller(String partnerId, boolean isOperator) {

    static final Caller OPERATOR = new Caller("default", true);

    public void requireOperator() {
        if (!isOperator) {
            throw new Refusal(403, "OPERATOR_ONLY", "This needs the operator's key.");
        }
    }

    /** Gives the id back if it is the caller's own, or the caller is the operator. */
    String managing(String partnerId) {
        if (!this.partnerId.equals(partnerId)) {
            requireOperator();
        }
        return Names.id("The partner's id", partnerId);
    }
}
