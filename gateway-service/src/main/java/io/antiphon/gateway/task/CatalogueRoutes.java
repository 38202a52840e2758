package io.antiphon.gateway.task;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.gateway.partner.Caller;
import io.antiphon.gateway.web.Names;
import io.antiphon.gateway.web.Paging;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.tasks.ReadTask;
import io.antiphon.messages.tasks.SearchTasks;
import io.antiphon.messages.Refusal;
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

@RestController
@RequestMapping("/v1/tasks")
@Tag(name = "Tasks")
class CatalogueRoutes {
    private final Services services;

    record Search(
            @Parameter(description = "Each must be in a task's name, titles, description or tags.") @Nullable
            String keywords,

            @Nullable String providerSkillId,

            @Parameter(description = "Of the titles.") @Nullable
            String locale,

            @Parameter(description = "From 1 to 100, which is the default.") @Nullable
            String maxResults,

            @Nullable String nextToken) {}

    CatalogueRoutes(Services services) {
        this.services = services;
    }

    @GetMapping
    @Operation(summary = "Search your own tasks, and others' public ones")
    SearchTasks.Page searchTasks(Caller caller, @ParameterObject Search search) {
        if (search.maxResults() != null && !search.maxResults().matches("100|[1-9]\\d?")) {
            throw Refusal.invalid("maxResults must be from 1 to 100.");
        }
        var paging = new Paging(search.maxResults(), search.nextToken());
        return services.ask(new SearchTasks(
                caller.partnerId(),
                requireNonNullElse(search.keywords(), ""),
                search.providerSkillId() == null ? null : Names.id("providerSkillId", search.providerSkillId()),
                search.locale() == null ? Locale.ROOT : Names.locale(search.locale()),
                paging.from(),
                paging.size()));
    }

    @GetMapping("/{task}/versions/{version}")
    @Operation(summary = "Read a task's OpenAPI document")
    ObjectNode readTask(Caller caller, @PathVariable String task, @PathVariable String version) {
        return services.ask(new ReadTask(
                caller.partnerId(),
                TaskId.of(task, version)
                        .orElseThrow(() -> Refusal.invalid(
                                "A task has a name as the catalogue gives it, and a positive version."))));
    }
}
