package io.antiphon.gateway.web;

import io.antiphon.messages.Refusal;
import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The query parameters of a list that comes in pages. */
public record Paging(
        @Parameter(description = "From 1 to 100, which is the default.") @Nullable
        String limit,

        @Parameter(description = "From the page before.") @Nullable
        String nextToken) {

    public static final int LARGEST = 100;

    public int size() {
        if (limit != null && !limit.matches("100|[1-9]\\d?")) {
            throw Refusal.invalid("limit must be from 1 to " + LARGEST + ".");
        }
        return limit == null ? LARGEST : Integer.parseInt(limit);
    }

    public @Nullable Long from() {
        return position("nextToken", nextToken);
    }

    public static @Nullable Long position(String name, @Nullable String given) {
        if (given == null || given.isEmpty()) {
            return null;
        }
        if (!given.matches("\\d{1,18}")) {
            throw Refusal.invalid(name + " is not one that we gave.");
        }
        return Long.parseLong(given);
    }
}
