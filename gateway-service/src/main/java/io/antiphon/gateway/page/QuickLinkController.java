package io.antiphon.gateway.page;

import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.PreviewTask;
import io.antiphon.messages.dialog.StartTask;
import io.antiphon.messages.dialog.TaskOrigin;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.secrets.Encryptor;
import io.antiphon.taskdefinitions.TaskPrompts;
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

/**
 * Issues and serves links that start a task. The link is the only credential. Opening the page starts nothing until the
 * user confirms.
 */
@RestController
@Tag(name = "Tasks")
class QuickLinkController {
    private static final String PATH = "/quick-links/";
    private static final Duration LIFETIME = Duration.ofDays(30);

    private final KafkaServiceClient services;
    private final HtmlPageRenderer pages;
    private final Encryptor encryptor;
    private final Clock clock;

    /** The content of a link, before it is encrypted. */
    record LinkContent(UserRef user, TaskRequest task, Instant issuedAt) {}

    @Schema(name = "QuickLink")
    record QuickLinkResponse(
            @Schema(
                    description =
                            "The path of the link. Append it to the gateway's URL, and add the task's input as query parameters.")
            String path,

            long expiresIn) {}

    QuickLinkController(KafkaServiceClient services, HtmlPageRenderer pages, Encryptor encryptor, Clock clock) {
        this.services = services;
        this.pages = pages;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    @PostMapping("/v1/skills/{skill}/users/{user}/quick-links")
    @Operation(operationId = "issueQuickLink", summary = "Create a link with which a user can start a task")
    QuickLinkResponse issueQuickLink(UserRef user, @RequestBody ObjectNode body) {
        TaskRequest task = TaskRequest.fromJson(body.path("task"), user.skill().skillId());
        if (task.task() == null || !task.input().isEmpty()) {
            throw ServiceException.invalid(
                    "task must have a name and a positive version. Its input goes into the link's query.");
        }
        return new QuickLinkResponse(
                PATH
                        + encryptor
                                .encrypt(JsonMapper.shared()
                                        .writeValueAsString(new LinkContent(
                                                services.requireKnownUser(user), task, clock.instant())))
                                .text(),
                LIFETIME.toSeconds());
    }

    @Hidden
    @GetMapping(PATH + "{link}")
    ResponseEntity<String> show(
            @PathVariable String link, @RequestParam MultiValueMap<String, String> query, Locale browserLocale) {
        return renderIfValid(link, browserLocale, offer -> {
            PreviewTask.Preview preview = services.query(new PreviewTask(offer.user(), offer.task(), query));
            String input = preview.request()
                    .input()
                    .propertyStream()
                    .map(field -> field.getKey() + ": "
                            + field.getValue().asString(field.getValue().toString()))
                    .collect(Collectors.joining(", "));
            return pages.question(
                    preview.locale(),
                    preview.question() + (input.isEmpty() ? "" : " (" + input + ")"),
                    new TaskPrompts(preview.locale()).start());
        });
    }

    @Hidden
    @PostMapping(PATH + "{link}")
    ResponseEntity<String> start(
            @PathVariable String link,
            @RequestParam MultiValueMap<String, String> query,
            Locale browserLocale,
            IdempotencyKey key) {
        return renderIfValid(link, browserLocale, offer -> {
            TaskRequest task = services.query(new PreviewTask(offer.user(), offer.task(), query))
                    .request();
            TurnResult result = services.execute(
                            new StartTask(offer.user(), TaskOrigin.LINK, task, offer.issuedAt()), key)
                    .result();
            return pages.message(
                    HttpStatus.OK,
                    result.locale(),
                    result.reply().speech() == null
                            ? new TaskPrompts(result.locale()).declined()
                            : result.reply().speech().text());
        });
    }

    private ResponseEntity<String> renderIfValid(
            String link, Locale browserLocale, Function<LinkContent, ResponseEntity<String>> page) {
        try {
            return pages.openSealedLink(link, LinkContent.class)
                    .filter(offer -> clock.instant().isBefore(offer.issuedAt().plus(LIFETIME)))
                    .map(page)
                    .orElseGet(() -> pages.linkExpired(browserLocale));
        } catch (ServiceException error) {
            if (error.status() >= 500) {
                throw error;
            }
            return error.code().equals("TASK_REFUSED")
                    ? pages.message(HttpStatus.valueOf(error.status()), Locale.ENGLISH, error.getMessage())
                    : pages.linkExpired(browserLocale);
        }
    }
}
