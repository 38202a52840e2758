package io.antiphon.gateway.delivery;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.gateway.partner.ApiCaller;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.PagingParameters;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.DescribeSkill;
import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.messages.events.DescribeDelivery;
import io.antiphon.messages.events.ListDeliveries;
import io.antiphon.messages.events.ListMulticasts;
import io.antiphon.messages.events.ReplayDelivery;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Lets a partner list and replay deliveries, and follow the progress of multicasts. */
@RestController
@Tag(name = "Deliveries")
class DeliveryHistoryController {

    private final KafkaServiceClient services;

    @Schema(name = "Deliveries")
    record DeliveryPageResponse(
            List<DeliveryDetails> deliveries,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String nextToken) {}

    DeliveryHistoryController(KafkaServiceClient services) {
        this.services = services;
    }

    @GetMapping("/v1/deliveries")
    @Operation(operationId = "listDeliveries", summary = "List your deliveries with their attempts, the newest first")
    DeliveryPageResponse listDeliveries(
            ApiCaller caller,
            @ParameterObject PagingParameters paging,
            @RequestParam(required = false) DeliveryDetails.@Nullable State state,
            @RequestParam(required = false) @Nullable String skillId,
            @RequestParam(required = false) @Nullable String userId) {
        ListDeliveries.Page page = services.query(new ListDeliveries(
                caller.partnerId(),
                skillId == null ? null : RequestIdentifierValidator.requireId("skillId", skillId),
                userId == null ? null : RequestIdentifierValidator.requireUserId(userId),
                state,
                paging.startPosition(),
                paging.size()));
        return new DeliveryPageResponse(page.deliveries(), Objects.toString(page.next(), null));
    }

    @GetMapping("/v1/deliveries/{delivery}")
    @Operation(operationId = "describeDelivery", summary = "Describe a delivery")
    DeliveryDetails describeDelivery(ApiCaller caller, @PathVariable String delivery) {
        return services.query(new DescribeDelivery(caller.partnerId(), delivery));
    }

    @PostMapping("/v1/deliveries/{delivery}/replay")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            operationId = "replayDelivery",
            summary = "Retry a failed delivery",
            description =
                    "Starts a new series of attempts, which lasts one hour by default. The delivery keeps its id.")
    void replayDelivery(ApiCaller caller, IdempotencyKey key, @PathVariable String delivery) {
        services.execute(new ReplayDelivery(caller.partnerId(), delivery), key);
    }

    @GetMapping("/v1/skills/{skill}/multicasts")
    @Operation(operationId = "listMulticasts", summary = "Show the progress of a skill's latest 100 multicasts")
    ListMulticasts.Listed listMulticasts(SkillRef skill) {
        services.query(new DescribeSkill(skill));
        return services.query(new ListMulticasts(skill));
    }
}
