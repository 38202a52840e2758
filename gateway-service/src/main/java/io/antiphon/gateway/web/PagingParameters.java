package io.antiphon.gateway.web;

import io.antiphon.messages.ServiceException;
import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The query parameters of a route that returns a list in pages. */
public record PagingParameters(
        @Parameter(description = "The maximum number of results in one page, from 1 to 100. The default is 100.")
        @Nullable
        String limit,

        @Parameter(description = "The nextToken from the response for the previous page.") @Nullable
        String nextToken) {

    public static final int MAX_PAGE_SIZE = 100;

    public int size() {
        if (limit != null && !limit.matches("100|[1-9]\\d?")) {
            throw ServiceException.invalid("limit must be from 1 to " + MAX_PAGE_SIZE + ".");
        }
        return limit == null ? MAX_PAGE_SIZE : Integer.parseInt(limit);
    }

    public @Nullable Long startPosition() {
        return parsePosition("nextToken", nextToken);
    }

    public static @Nullable Long parsePosition(String name, @Nullable String token) {
        if (token == null || token.isEmpty()) {
            return null;
        }
        if (!token.matches("\\d{1,18}")) {
            throw ServiceException.invalid(name + " must be a value from an earlier response.");
        }
        return Long.parseLong(token);
    }
}
