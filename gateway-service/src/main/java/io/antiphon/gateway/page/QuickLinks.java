package io.antiphon.gateway.page;

import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.PreviewTask;
import io.antiphon.messages.dialog.StartTask;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.Way;
import io.antiphon.messages.Refusal;
import io.antiphon.secrets.Vault;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.tasking.TaskWords;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Links that start a task. A link is its own credential, and opening it starts nothing. */
@RestController
@Tag(name = "Tasks")
class QuickLinks {
    private static final String PATH = "/quick-links/";
    private static final Duration LIFETIME = Duration.ofDays(30);

    private final Services services;
    private final Pages pages;
    private final Vault vault;
    private final Clock clock;

    /** What a link holds, sealed. */
    record Offer(UserRef user, TaskRequest task, Instant issuedAt) {}

    record QuickLink(
            @Schema(description = "Put the gateway's URL before it, and the task's input after it as a query.")
            String path,

            long expiresIn) {}

    QuickLinks(Services services, Pages pages, Vault vault, Clock clock) {
        this.services = services;
        this.pages = pages;
        this.vault = vault;
        this.clock = clock;
    }

    @PostMapping("/v1/skills/{skill}/users/{user}/quick-links")
    @Operation(summary = "Get a link at which a user can start a task")
    QuickLink issueQuickLink(UserRef user, @RequestBody ObjectNode body) {
        TaskRequest task = TaskRequest.of(body.path("task"), user.skill().skillId());
        if (task.task() == null || !task.input().isEmpty()) {
            throw Refusal.invalid(
                    "task must have a name and a positive version. Its input goes into the link's query.");
        }
        return new QuickLink(
                PATH
                        + vault.seal(JsonMapper.shared()
                                        .writeValueAsString(new Offer(services.known(user), task, clock.instant())))
                                .text(),
                LIFETIME.toSeconds());
    }

    @Hidden
    @GetMapping(PATH + "{link}")
    ResponseEntity<String> show(
            @PathVariable String link, @RequestParam MultiValueMap<String, String> query, Locale browsers) {
        return open(link, browsers, offer -> {
            PreviewTask.Preview preview = services.ask(new PreviewTask(offer.user(), offer.task(), query));
            String input = preview.request()
                    .input()
                    .propertyStream()
                    .map(field -> field.getKey() + ": "
                            + field.getValue().asString(field.getValue().toString()))
                    .collect(Collectors.joining(", "));
            return pages.question(
                    preview.locale(),
                    preview.question() + (input.isEmpty() ? "" : " (" + input + ")"),
                    new TaskWords(preview.locale()).start());
        });
    }

    @Hidden
    @PostMapping(PATH + "{link}")
    ResponseEntity<String> start(
            @PathVariable String link,
            @RequestParam MultiValueMap<String, String> query,
            Locale browsers,
            IdempotencyKey key) {
        return open(link, browsers, offer -> {
            TaskRequest task = services.ask(new PreviewTask(offer.user(), offer.task(), query))
                    .request();
            TurnResult result = services.run(new StartTask(offer.user(), Way.LINK, task, offer.issuedAt()), key)
                    .result();
            return pages.saying(
                    HttpStatus.OK,
                    result.locale(),
                    result.reply().speech() == null
                            ? new TaskWords(result.locale()).declined()
                            : result.reply().speech().text());
        });
    }

    private ResponseEntity<String> open(String link, Locale browsers, Function<Offer, ResponseEntity<String>> page) {
        try {
            return pages.open(link, Offer.class)
                    .filter(offer -> clock.instant().isBefore(offer.issuedAt().plus(LIFETIME)))
                    .map(page)
                    .orElseGet(() -> pages.gone(browsers));
        } catch (Refusal refusal) {
            if (refusal.status() >= 500) {
                throw refusal;
            }
            return refusal.code().equals("TASK_REFUSED")
                    ? pages.saying(HttpStatus.valueOf(refusal.status()), Locale.ENGLISH, refusal.getMessage())
                    : pages.gone(browsers);
        }
    }
}
