package io.antiphon.gateway.list;

import io.antiphon.gateway.partner.Caller;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Names;
import io.antiphon.gateway.web.Paging;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.lists.ListCall;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.lists.EraseHousehold;
import io.antiphon.messages.lists.PushChanges;
import io.antiphon.messages.lists.ReadChanges;
import io.antiphon.messages.Grant;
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

@RestController
@Tag(name = "List sync")
class SyncRoutes {
    private static final String HOUSEHOLD = "/v1/households/{household}";

    private final Services services;
    private final Clock clock;

    record Place(
            @Parameter(description = "From the last answer. Without it the feed starts with all that there is.")
            @Nullable
            String cursor,

            @Parameter(description = "From 1 to 100, which is the default.") @Nullable
            String limit) {
        ReadChanges in(HouseholdRef household) {
            return new ReadChanges(household, cursor, new Paging(limit, null).size());
        }
    }

    SyncRoutes(Services services, Clock clock) {
        this.services = services;
        this.clock = clock;
    }

    @GetMapping(HOUSEHOLD + "/changes")
    @Operation(
            summary = "Read what has changed in a household's lists",
            description = "410 says to start again without a cursor.")
    ReadChanges.Feed readChanges(Caller caller, @PathVariable String household, @ParameterObject Place place) {
        return services.ask(place.in(household(caller, household)));
    }

    @PostMapping(HOUSEHOLD + "/changes")
    @Operation(summary = "Push what an app has changed")
    PushChanges.Results pushChanges(
            Caller caller, IdempotencyKey key, @PathVariable String household, @RequestBody ObjectNode body) {
        return services.run(new PushChanges(household(caller, household), body, clock.instant()), key);
    }

    @GetMapping("/v1/lists/changes")
    @Operation(summary = "Read the changes in the household of the token's user")
    ReadChanges.Feed readOwnChanges(Grant.ForUser grant, @ParameterObject Place place) {
        return services.ask(place.in(
                Admission.of(grant, List.of(ListCall.READ), services, clock).household()));
    }

    @PostMapping("/v1/lists/changes")
    @Operation(
            summary = "Push changes to that household",
            description = "It needs both permissions, as its answer shows what others wrote.")
    PushChanges.Results pushOwnChanges(Grant.ForUser grant, IdempotencyKey key, @RequestBody ObjectNode body) {
        var admission = Admission.of(grant, ListCall.SCOPES, services, clock);
        return services.run(new PushChanges(admission.household(), body, admission.time()), admission.own(key));
    }

    @DeleteMapping(HOUSEHOLD)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Erase a household's lists and its mirror", description = "Its members stay in it.")
    void eraseHousehold(Caller caller, IdempotencyKey key, @PathVariable String household) {
        services.run(new EraseHousehold(household(caller, household)), key);
    }

    static HouseholdRef household(Caller caller, String id) {
        return new HouseholdRef(caller.partnerId(), Names.printable("The household's id", id, 512));
    }
}
