package io.antiphon.gateway.list;

import io.antiphon.gateway.partner.ApiCaller;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.PagingParameters;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.lists.EraseHousehold;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messages.lists.PushListChanges;
import io.antiphon.messages.lists.ReadListChanges;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** Lets apps synchronize a household's lists by reading and pushing changes, and lets a partner erase a household. */
@RestController
@Tag(name = "List sync")
class ListSyncController {
    private static final String HOUSEHOLD = "/v1/households/{household}";

    private final KafkaServiceClient services;
    private final Clock clock;

    record FeedPosition(
            @Parameter(
                    description =
                            "The cursor from the previous response. If you leave it out, the feed starts with all of the household's lists and items.")
            @Nullable
            String cursor,

            @Parameter(description = "The maximum number of results in one page, from 1 to 100. The default is 100.")
            @Nullable
            String limit) {
        ReadListChanges toRequest(HouseholdRef household) {
            return new ReadListChanges(household, cursor, new PagingParameters(limit, null).size());
        }
    }

    ListSyncController(KafkaServiceClient services, Clock clock) {
        this.services = services;
        this.clock = clock;
    }

    @GetMapping(HOUSEHOLD + "/changes")
    @Operation(
            operationId = "readChanges",
            summary = "Read what has changed in a household's lists",
            description = "If the status is 410, the cursor is no longer valid. Read the feed again without a cursor.")
    ReadListChanges.Feed readChanges(
            ApiCaller caller, @PathVariable String household, @ParameterObject FeedPosition position) {
        return services.query(position.toRequest(household(caller, household)));
    }

    @PostMapping(HOUSEHOLD + "/changes")
    @Operation(operationId = "pushChanges", summary = "Push an app's changes to a household's lists")
    PushListChanges.Results pushChanges(
            ApiCaller caller, IdempotencyKey key, @PathVariable String household, @RequestBody ObjectNode body) {
        return services.execute(new PushListChanges(household(caller, household), body, clock.instant()), key);
    }

    @GetMapping("/v1/lists/changes")
    @Operation(operationId = "readOwnChanges", summary = "Read the list changes in the household of the token's user")
    ReadListChanges.Feed readOwnChanges(TokenGrant.ForUser grant, @ParameterObject FeedPosition position) {
        return services.query(
                position.toRequest(AuthorizedHousehold.authorize(grant, List.of(ListApiCall.READ), services, clock)
                        .household()));
    }

    @PostMapping("/v1/lists/changes")
    @Operation(
            operationId = "pushOwnChanges",
            summary = "Push list changes to the household of the token's user",
            description =
                    "Requires the permissions to read and to write lists, because the response can contain other users' changes.")
    PushListChanges.Results pushOwnChanges(TokenGrant.ForUser grant, IdempotencyKey key, @RequestBody ObjectNode body) {
        var authorizedHousehold = AuthorizedHousehold.authorize(grant, ListApiCall.SCOPES, services, clock);
        return services.execute(
                new PushListChanges(authorizedHousehold.household(), body, authorizedHousehold.time()),
                authorizedHousehold.scopeToUser(key));
    }

    @DeleteMapping(HOUSEHOLD)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "eraseHousehold",
            summary = "Erase a household's lists and its mirror",
            description = "The users remain members of the household.")
    void eraseHousehold(ApiCaller caller, IdempotencyKey key, @PathVariable String household) {
        services.execute(new EraseHousehold(household(caller, household)), key);
    }

    static HouseholdRef household(ApiCaller caller, String id) {
        return new HouseholdRef(
                caller.partnerId(), RequestIdentifierValidator.requirePrintable("The household's id", id, 512));
    }
}
