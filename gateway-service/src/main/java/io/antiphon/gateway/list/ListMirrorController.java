package io.antiphon.gateway.list;

import static io.antiphon.gateway.list.ListSyncController.household;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.gateway.partner.ApiCaller;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.lists.DescribeMirror;
import io.antiphon.messages.lists.RemoveMirror;
import io.antiphon.messages.lists.ReportRemoteListChange;
import io.antiphon.messages.lists.SaveMirror;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Lets a partner mirror a household's lists to a remote List API, and receives the remote's change events. */
@RestController
@Tag(name = "List sync")
class ListMirrorController {
    private static final String MIRROR = "/v1/households/{household}/mirror";
    private static final String EVENTS = "/v1/mirror-events/";

    private final KafkaServiceClient services;
    private final Encryptor encryptor;

    @Schema(name = "MirrorBody")
    record SaveMirrorRequest(
            @Schema(description = "The base URL of the remote server, without the path /v2/householdlists.") @Nullable
            String url,

            @Nullable String accessToken,

            @Schema(
                    description =
                            "A URL that returns an access token in response to a POST request. Use it instead of accessToken.")
            @Nullable
            String tokenUrl,

            @Nullable Map<String, String> tokenHeaders) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Schema(name = "NewMirror")
    record SaveMirrorResponse(
            @Schema(
                    description =
                            "The path on this gateway to which the remote server should send its list events. It is returned only when the mirror is created.")
            @Nullable
            String eventsPath) {}

    ListMirrorController(KafkaServiceClient services, Encryptor encryptor) {
        this.services = services;
        this.encryptor = encryptor;
    }

    @PutMapping(MIRROR)
    @Operation(
            operationId = "saveMirror",
            summary = "Synchronise a household's lists with a remote server that has the List API")
    SaveMirrorResponse saveMirror(
            ApiCaller caller, IdempotencyKey key, @PathVariable String household, @RequestBody SaveMirrorRequest body) {
        if (body.url() == null
                || !body.url().matches("[^?#]{1,2000}")
                || (body.accessToken() == null) == (body.tokenUrl() == null)) {
            throw ServiceException.invalid("A mirror needs url, with no query, and one of accessToken and tokenUrl.");
        }
        Map<String, String> headers = requireNonNullElse(body.tokenHeaders(), Map.of());
        if (!Stream.concat(Stream.ofNullable(body.accessToken()), headers.values().stream())
                        .allMatch(value -> value != null && value.matches("[ -~]{1,4096}"))
                || !headers.keySet().stream()
                        .allMatch(name -> name.matches("(?i)(?!host$|content-|transfer-|connection$)[a-z0-9-]+"))) {
            throw ServiceException.invalid(
                    "accessToken and tokenHeaders must have names and values that are allowed in the headers of an API call.");
        }
        EncryptedText credentials = encryptor.encrypt(JsonMapper.shared()
                .writeValueAsString(new SaveMirror.Credentials(body.accessToken(), body.tokenUrl(), headers)));
        EncryptedText secret = services.execute(
                        new SaveMirror(
                                household(caller, household),
                                body.url().replaceFirst("(/v2/householdlists)?/*$", ""),
                                credentials),
                        key)
                .eventsSecret();
        return new SaveMirrorResponse(secret == null ? null : EVENTS + encryptor.decrypt(secret));
    }

    @GetMapping(MIRROR)
    @Operation(operationId = "describeMirror", summary = "Read a mirror's status and conflicts")
    DescribeMirror.Mirror describeMirror(ApiCaller caller, @PathVariable String household) {
        return services.query(new DescribeMirror(household(caller, household)));
    }

    @DeleteMapping(MIRROR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "removeMirror", summary = "Stop a mirror, and keep the lists on both servers")
    void removeMirror(ApiCaller caller, IdempotencyKey key, @PathVariable String household) {
        services.execute(new RemoveMirror(household(caller, household)), key);
    }

    @PostMapping(EVENTS + "{secret}")
    @Operation(
            operationId = "hintMirror",
            summary = "Receive a list event from a mirror's remote server",
            description =
                    "The event can have the format that Alexa sends to a skill, or the format that Antiphon sends to a webhook.")
    ObjectNode receiveMirrorEvent(@PathVariable String secret, @RequestBody ObjectNode body) {
        JsonNode event = body.has("data") ? body.path("data") : body.at("/request/body");
        services.execute(
                new ReportRemoteListChange(
                        Secrets.hash(secret),
                        event.path("listId").asString(""),
                        event.path("listItemIds")
                                .valueStream()
                                .map(id -> id.asString(""))
                                .toList()),
                IdempotencyKey.NONE);
        return JsonNodeFactory.instance
                .objectNode()
                .put("version", "1.0")
                .set("response", JsonNodeFactory.instance.objectNode());
    }
}
