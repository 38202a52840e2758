package io.antiphon.gateway.list;

import static io.antiphon.messages.lists.ListCall.Operation.CREATE_ITEM;
import static io.antiphon.messages.lists.ListCall.Operation.CREATE_LIST;
import static io.antiphon.messages.lists.ListCall.Operation.DELETE_ITEM;
import static io.antiphon.messages.lists.ListCall.Operation.DELETE_LIST;
import static io.antiphon.messages.lists.ListCall.Operation.METADATA;
import static io.antiphon.messages.lists.ListCall.Operation.PAGE;
import static io.antiphon.messages.lists.ListCall.Operation.READ_ITEM;
import static io.antiphon.messages.lists.ListCall.Operation.UPDATE_ITEM;
import static io.antiphon.messages.lists.ListCall.Operation.UPDATE_LIST;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.antiphon.gateway.auth.Rates;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Problems;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.lists.ListCall;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.lists.CallLists;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Grant;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** Older Java clients end every path with a slash. */
@RestController
@RequestMapping("/v2/householdlists")
@Tag(name = "Alexa lists")
class ListRoutes {
    private final Services services;
    private final Rates rates;
    private final Clock clock;

    /** Amazon has {@code Message} in some of its 403s, and the SDKs look for it there. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ListFailure(
            String type,
            String message,
            @JsonProperty("Message") @Nullable String forbidden,
            @Nullable String detail) {}

    ListRoutes(Services services, Rates rates, Clock clock) {
        this.services = services;
        this.rates = rates;
        this.clock = clock;
    }

    @GetMapping({"", "/"})
    @Operation(summary = "List the household's lists, the default two first")
    ObjectNode listLists(Grant.ForUser grant) {
        return call(grant, IdempotencyKey.NONE, METADATA.on("", ""));
    }

    @PostMapping({"", "/"})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a list")
    ObjectNode createList(Grant.ForUser grant, IdempotencyKey key, @RequestBody ObjectNode body) {
        return call(grant, key, CREATE_LIST.on("", "").with(body));
    }

    @PutMapping({"/{listId}", "/{listId}/"})
    @Operation(summary = "Rename, archive or revive a list")
    ObjectNode updateList(
            Grant.ForUser grant, IdempotencyKey key, @PathVariable String listId, @RequestBody ObjectNode body) {
        return call(grant, key, UPDATE_LIST.on(listId, "").with(body));
    }

    @DeleteMapping({"/{listId}", "/{listId}/"})
    @Operation(summary = "Delete a list with its items")
    void deleteList(Grant.ForUser grant, IdempotencyKey key, @PathVariable String listId) {
        call(grant, key, DELETE_LIST.on(listId, ""));
    }

    @GetMapping({"/{listId}/{status}", "/{listId}/{status}/"})
    @Operation(summary = "Read a hundred of a list's active or completed items, the newest first")
    ObjectNode readList(
            Grant.ForUser grant,
            @PathVariable String listId,
            @PathVariable String status,
            @RequestParam(required = false) @Nullable String nextToken) {
        return call(grant, IdempotencyKey.NONE, new ListCall(PAGE, listId, status, nextToken, null));
    }

    @PostMapping({"/{listId}/items", "/{listId}/items/"})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add an item")
    ObjectNode createListItem(
            Grant.ForUser grant,
            IdempotencyKey key,
            @PathVariable String listId,
            @RequestBody ObjectNode body,
            HttpServletResponse response) {
        ObjectNode item = call(grant, key, CREATE_ITEM.on(listId, "").with(body));
        response.setHeader(HttpHeaders.LOCATION, item.path("href").asString());
        return item;
    }

    @GetMapping({"/{listId}/items/{itemId}", "/{listId}/items/{itemId}/"})
    @Operation(summary = "Read an item")
    ObjectNode readListItem(Grant.ForUser grant, @PathVariable String listId, @PathVariable String itemId) {
        return call(grant, IdempotencyKey.NONE, READ_ITEM.on(listId, itemId));
    }

    @PutMapping({"/{listId}/items/{itemId}", "/{listId}/items/{itemId}/"})
    @Operation(summary = "Change an item's value or status")
    ObjectNode updateListItem(
            Grant.ForUser grant,
            IdempotencyKey key,
            @PathVariable String listId,
            @PathVariable String itemId,
            @RequestBody ObjectNode body) {
        return call(grant, key, UPDATE_ITEM.on(listId, itemId).with(body));
    }

    @DeleteMapping({"/{listId}/items/{itemId}", "/{listId}/items/{itemId}/"})
    @Operation(summary = "Delete an item")
    void deleteListItem(
            Grant.ForUser grant, IdempotencyKey key, @PathVariable String listId, @PathVariable String itemId) {
        call(grant, key, DELETE_ITEM.on(listId, itemId));
    }

    /** Amazon has 403 for any token that is of no use, and 400 with two fixed words for too many calls. */
    @ExceptionHandler
    ResponseEntity<ListFailure> explain(Exception failure) {
        Refusal refusal = Problems.asRefusal(failure);
        String why = refusal.getMessage();
        if (refusal.status() == 429) {
            return Problems.answer(400)
                    .header(HttpHeaders.RETRY_AFTER, "1")
                    .body(new ListFailure("RateExceeded", "Rate exceeded", null, why));
        }
        int status = refusal.status() == 401 || refusal.code().equals("UNKNOWN_SKILL") ? 403 : refusal.status();
        // Amazon's types are in mixed case, and our own codes are not.
        String type = refusal.code().matches(".*[a-z].*")
                ? refusal.code()
                : status == 403 ? "Unauthorized" : status < 500 ? "InvalidInput" : "InternalError";
        return Problems.answer(status).body(new ListFailure(type, why, status == 403 ? why : null, null));
    }

    private ObjectNode call(Grant.ForUser grant, IdempotencyKey key, ListCall call) {
        rates.countListCall(SkillRef.of(grant));
        var admission = Admission.of(grant, List.of(call.scope()), services, clock);
        return services.run(new CallLists(admission.household(), call, admission.time()), admission.own(key));
    }
}
