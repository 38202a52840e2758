package io.antiphon.gateway.task;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.gateway.partner.ApiCaller;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.PagingParameters;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.tasks.ReadTaskDefinition;
import io.antiphon.messages.tasks.SearchTasks;
import io.antiphon.messages.tasks.TaskId;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** Lets a partner search the task catalogue and read a task's definition. */
@RestController
@RequestMapping("/v1/tasks")
@Tag(name = "Tasks")
class TaskCatalogueController {
    private final KafkaServiceClient services;

    record SearchParameters(
            @Parameter(
                    description =
                            "The words to search for. A task matches if every word is in its name, titles, description or tags.")
            @Nullable
            String keywords,

            @Nullable String providerSkillId,

            @Parameter(description = "The locale of the task titles in the response.") @Nullable
            String locale,

            @Parameter(description = "The maximum number of results in one page, from 1 to 100. The default is 100.")
            @Nullable
            String maxResults,

            @Nullable String nextToken) {}

    TaskCatalogueController(KafkaServiceClient services) {
        this.services = services;
    }

    @GetMapping
    @Operation(operationId = "searchTasks", summary = "Search your own tasks and the public tasks of other partners")
    SearchTasks.Page searchTasks(ApiCaller caller, @ParameterObject SearchParameters search) {
        if (search.maxResults() != null && !search.maxResults().matches("100|[1-9]\\d?")) {
            throw ServiceException.invalid("maxResults must be from 1 to 100.");
        }
        var paging = new PagingParameters(search.maxResults(), search.nextToken());
        return services.query(new SearchTasks(
                caller.partnerId(),
                requireNonNullElse(search.keywords(), ""),
                search.providerSkillId() == null
                        ? null
                        : RequestIdentifierValidator.requireId("providerSkillId", search.providerSkillId()),
                search.locale() == null ? Locale.ROOT : RequestIdentifierValidator.requireLocale(search.locale()),
                paging.startPosition(),
                paging.size()));
    }

    @GetMapping("/{task}/versions/{version}")
    @Operation(operationId = "readTask", summary = "Read a task's OpenAPI document")
    ObjectNode readTask(ApiCaller caller, @PathVariable String task, @PathVariable String version) {
        return services.query(new ReadTaskDefinition(
                caller.partnerId(),
                TaskId.of(task, version)
                        .orElseThrow(() -> ServiceException.invalid(
                                "A task has a name as the catalogue gives it, and a positive version."))));
    }
}
