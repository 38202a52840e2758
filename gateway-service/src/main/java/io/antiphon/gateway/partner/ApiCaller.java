package io.antiphon.gateway.partner;

import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.ServiceException;

/** The partner that sent a request with an API key. The operator also acts as the partner {@code default}. */
public record ApiCaller(String partnerId, boolean isOperator) {

    static final ApiCaller OPERATOR = new ApiCaller("default", true);

    public void requireOperator() {
        if (!isOperator) {
            throw new ServiceException(403, "OPERATOR_ONLY", "This needs the operator's key.");
        }
    }

    /**
     * Returns the partner id if it is the caller's own id or the caller is the operator, and rejects the request
     * otherwise.
     */
    String requireAccessTo(String partnerId) {
        if (!this.partnerId.equals(partnerId)) {
            requireOperator();
        }
        return RequestIdentifierValidator.requireId("The partner's id", partnerId);
    }
}
