package io.antiphon.gateway.list;

import static io.antiphon.messages.lists.ListApiCall.Operation.CREATE_ITEM;
import static io.antiphon.messages.lists.ListApiCall.Operation.CREATE_LIST;
import static io.antiphon.messages.lists.ListApiCall.Operation.DELETE_ITEM;
import static io.antiphon.messages.lists.ListApiCall.Operation.DELETE_LIST;
import static io.antiphon.messages.lists.ListApiCall.Operation.METADATA;
import static io.antiphon.messages.lists.ListApiCall.Operation.PAGE;
import static io.antiphon.messages.lists.ListApiCall.Operation.READ_ITEM;
import static io.antiphon.messages.lists.ListApiCall.Operation.UPDATE_ITEM;
import static io.antiphon.messages.lists.ListApiCall.Operation.UPDATE_LIST;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.antiphon.gateway.auth.RateLimiter;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.ProblemExceptionHandler;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.lists.CallListsApi;
import io.antiphon.messages.lists.ListApiCall;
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

/** Serves Amazon's List API. Older Java clients end every path with a slash, so both forms are mapped. */
@RestController
@RequestMapping("/v2/householdlists")
@Tag(name = "Alexa lists")
class HouseholdListController {
    private final KafkaServiceClient services;
    private final RateLimiter rates;
    private final Clock clock;

    /** Some of Amazon's 403 responses have a field {@code Message}, and the SDKs read the text from that field. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ErrorBody(
            String type,
            String message,
            @JsonProperty("Message") @Nullable String forbidden,
            @Nullable String detail) {}

    HouseholdListController(KafkaServiceClient services, RateLimiter rates, Clock clock) {
        this.services = services;
        this.rates = rates;
        this.clock = clock;
    }

    @GetMapping({"", "/"})
    @Operation(operationId = "listLists", summary = "List the household's lists, starting with the two default lists")
    ObjectNode listLists(TokenGrant.ForUser grant) {
        return callListsService(grant, IdempotencyKey.NONE, METADATA.toCall("", ""));
    }

    @PostMapping({"", "/"})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(operationId = "createList", summary = "Create a list")
    ObjectNode createList(TokenGrant.ForUser grant, IdempotencyKey key, @RequestBody ObjectNode body) {
        return callListsService(grant, key, CREATE_LIST.toCall("", "").withBody(body));
    }

    @PutMapping({"/{listId}", "/{listId}/"})
    @Operation(operationId = "updateList", summary = "Rename, archive or restore a list")
    ObjectNode updateList(
            TokenGrant.ForUser grant, IdempotencyKey key, @PathVariable String listId, @RequestBody ObjectNode body) {
        return callListsService(grant, key, UPDATE_LIST.toCall(listId, "").withBody(body));
    }

    @DeleteMapping({"/{listId}", "/{listId}/"})
    @Operation(operationId = "deleteList", summary = "Delete a list and its items")
    void deleteList(TokenGrant.ForUser grant, IdempotencyKey key, @PathVariable String listId) {
        callListsService(grant, key, DELETE_LIST.toCall(listId, ""));
    }

    @GetMapping({"/{listId}/{status}", "/{listId}/{status}/"})
    @Operation(
            operationId = "readList",
            summary = "Read up to 100 active or completed items of a list, the newest first")
    ObjectNode readList(
            TokenGrant.ForUser grant,
            @PathVariable String listId,
            @PathVariable String status,
            @RequestParam(required = false) @Nullable String nextToken) {
        return callListsService(grant, IdempotencyKey.NONE, new ListApiCall(PAGE, listId, status, nextToken, null));
    }

    @PostMapping({"/{listId}/items", "/{listId}/items/"})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(operationId = "createListItem", summary = "Add an item")
    ObjectNode createListItem(
            TokenGrant.ForUser grant,
            IdempotencyKey key,
            @PathVariable String listId,
            @RequestBody ObjectNode body,
            HttpServletResponse response) {
        ObjectNode item =
                callListsService(grant, key, CREATE_ITEM.toCall(listId, "").withBody(body));
        response.setHeader(HttpHeaders.LOCATION, item.path("href").asString());
        return item;
    }

    @GetMapping({"/{listId}/items/{itemId}", "/{listId}/items/{itemId}/"})
    @Operation(operationId = "readListItem", summary = "Read an item")
    ObjectNode readListItem(TokenGrant.ForUser grant, @PathVariable String listId, @PathVariable String itemId) {
        return callListsService(grant, IdempotencyKey.NONE, READ_ITEM.toCall(listId, itemId));
    }

    @PutMapping({"/{listId}/items/{itemId}", "/{listId}/items/{itemId}/"})
    @Operation(operationId = "updateListItem", summary = "Change an item's value or status")
    ObjectNode updateListItem(
            TokenGrant.ForUser grant,
            IdempotencyKey key,
            @PathVariable String listId,
            @PathVariable String itemId,
            @RequestBody ObjectNode body) {
        return callListsService(grant, key, UPDATE_ITEM.toCall(listId, itemId).withBody(body));
    }

    @DeleteMapping({"/{listId}/items/{itemId}", "/{listId}/items/{itemId}/"})
    @Operation(operationId = "deleteListItem", summary = "Delete an item")
    void deleteListItem(
            TokenGrant.ForUser grant, IdempotencyKey key, @PathVariable String listId, @PathVariable String itemId) {
        callListsService(grant, key, DELETE_ITEM.toCall(listId, itemId));
    }

    /**
     * Amazon returns 403 for every unusable token, and 400 with the fixed message "Rate exceeded" for too many calls.
     */
    @ExceptionHandler
    ResponseEntity<ErrorBody> handleError(Exception failure) {
        ServiceException error = ProblemExceptionHandler.asRefusal(failure);
        String why = error.getMessage();
        if (error.status() == 429) {
            return ProblemExceptionHandler.jsonResponse(400)
                    .header(HttpHeaders.RETRY_AFTER, "1")
                    .body(new ErrorBody("RateExceeded", "Rate exceeded", null, why));
        }
        int status = error.status() == 401 || error.code().equals("UNKNOWN_SKILL") ? 403 : error.status();
        // Amazon's error types are in mixed case, and Antiphon's own codes are in upper case.
        String type = error.code().matches(".*[a-z].*")
                ? error.code()
                : status == 403 ? "Unauthorized" : status < 500 ? "InvalidInput" : "InternalError";
        return ProblemExceptionHandler.jsonResponse(status)
                .body(new ErrorBody(type, why, status == 403 ? why : null, null));
    }

    private ObjectNode callListsService(TokenGrant.ForUser grant, IdempotencyKey key, ListApiCall call) {
        rates.countListCall(SkillRef.of(grant));
        var authorizedHousehold = AuthorizedHousehold.authorize(grant, List.of(call.scope()), services, clock);
        return services.execute(
                new CallListsApi(authorizedHousehold.household(), call, authorizedHousehold.time()),
                authorizedHousehold.scopeToUser(key));
    }
}
