package io.antiphon.routing.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.routing.router.RoutedTurn;
import io.antiphon.routing.router.RoutingException;
import io.antiphon.sdk.WebCall;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateExpression;
import io.antiphon.templates.TemplateValues;
import io.antiphon.templates.TemplateVariables;
import io.antiphon.templates.TextTemplate;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads and runs a handler's {@code call}, which is an HTTP request to a backend. The rest of the handler runs only if
 * the call succeeds.
 */
record BackendCallAction(
        String method,
        TextTemplate url,
        JsonTemplate headers,
        JsonTemplate body,
        Duration timeout,
        String variable,
        String place) {

    static final List<String> METHODS = List.of("get", "post", "put", "patch", "delete");
    static final UnknownFieldChecker FIELDS = new UnknownFieldChecker(
            Stream.concat(METHODS.stream(), Stream.of("headers", "body", "timeout", "as", "failed", "timedOut"))
                    .toList());

    private static final Pattern TIMEOUT = Pattern.compile("(\\d{1,5}(?:\\.\\d{1,3})?) ?(ms|s)");

    /**
     * Thrown if the handler has no {@code failed} or {@code timedOut} action for a failure, so that the skill's error
     * handlers receive it.
     */
    static final class FailedException extends Exception implements RoutedTurn.DescribedError {

        private final transient ObjectNode error;

        FailedException(String type, String message, WebCall.@Nullable Response response) {
            super(message, null, false, false);
            this.error = JsonNodeFactory.instance.objectNode().put("type", type).put("message", message);
            if (response != null) {
                error.put("status", response.status()).set("body", response.body());
            }
        }

        @Override
        public JsonNode describe() {
            return error;
        }
    }

    static YamlActionReader.ActionPart read(
            SourceNode node,
            SkillYamlReferenceChecker references,
            YamlActionReader.ActionPart rest,
            Function<SourceNode, YamlActionReader.ActionPart> actions) {
        List<String> methods =
                METHODS.stream().filter(FIELDS.rejectUnknown(node)::has).toList();
        if (methods.size() != 1) {
            node.error("A call needs one method with its URL.", "Write it like: get: \"{{config.backend}}/orders\"");
            return rest;
        }
        SourceNode address = node.get(methods.getFirst());
        references.shape(address);
        if (!address.text().orElse("").matches("(https?://|\\{\\{).*")) {
            address.error("The URL does not start with http:// or https://.", "Write the full URL.");
        }
        var call = new BackendCallAction(
                methods.getFirst().toUpperCase(Locale.ROOT),
                TextTemplate.read(address).orElse(new TextTemplate(List.of())),
                references.shape(node.get("headers").expectObject()),
                references.shape(node.get("body")),
                timeout(node.get("timeout")),
                node.get("as").text().orElse("response"),
                node.location());
        references.declareVariable(call.variable);
        Optional<YamlActionReader.ActionPart> failed =
                Optional.of(node.get("failed")).filter(SourceNode::isPresent).map(actions);
        Optional<YamlActionReader.ActionPart> timedOut = Optional.of(node.get("timedOut"))
                .filter(SourceNode::isPresent)
                .map(actions)
                .or(() -> failed);
        return (step, routedTurn) -> {
            try {
                routedTurn.data().put(call.variable, call.send(routedTurn));
            } catch (FailedException e) {
                routedTurn.data().put("error", e.describe());
                return (e.error.path("type").asString().equals("timeout") ? timedOut : failed)
                        .orElseThrow(() -> e)
                        .apply(step, routedTurn);
            }
            return rest.apply(step, routedTurn);
        };
    }

    private JsonNode send(RoutedTurn routedTurn) throws FailedException {
        try {
            WebCall.Response response = routedTurn.context().call(request(routedTurn.variables()));
            if (!response.succeeded()) {
                throw new FailedException(
                        "status", "The call at %s got the status %d.".formatted(place, response.status()), response);
            }
            return response.body();
        } catch (SocketTimeoutException e) {
            throw new FailedException("timeout", "The call at %s got no answer in time.".formatted(place), null);
        } catch (IOException e) {
            throw new FailedException(
                    e instanceof ProtocolException ? "invalid" : "unreachable",
                    "The call at %s failed: %s".formatted(place, e.getMessage()),
                    null);
        } catch (URISyntaxException e) {
            throw new RoutingException("The call at %s has no valid URL: %s.".formatted(place, e.getReason()));
        }
    }

    private WebCall request(TemplateVariables variables) throws URISyntaxException {
        var values = new HashMap<String, String>();
        headers.fill(variables)
                .forEachEntry((name, value) ->
                        values.put(name, TemplateValues.text(value).replaceAll("\\p{Cc}", " ")));
        JsonNode json = body.fill(variables);
        return new WebCall(
                method,
                new URI(url.fill(variables, BackendCallAction::escapeForUrl)),
                values,
                json.isNull() ? null : json,
                timeout);
    }

    /**
     * Only the skill's configuration may decide where a call goes. Any other value is percent-encoded, so that it stays
     * within its part of the URL.
     */
    private static String escapeForUrl(TextTemplate.Placeholder place, String value) {
        List<TemplateExpression.VariableUse> uses = place.value().uses();
        if (place.raw()
                || (!uses.isEmpty()
                        && uses.stream().allMatch(use -> use.variable().equals("config")))) {
            return value;
        }
        if (value.equals(".") || value.equals("..")) {
            throw new RoutingException("The value '%s' is not allowed in a URL.".formatted(value));
        }
        return URLEncoder.encode(value, UTF_8).replace("+", "%20");
    }

    private static Duration timeout(SourceNode node) {
        Matcher parts = TIMEOUT.matcher(node.text().orElse(""));
        if (parts.matches()) {
            return Duration.ofMillis(Math.round(
                    Double.parseDouble(parts.group(1)) * (parts.group(2).equals("s") ? 1000 : 1)));
        }
        if (node.isPresent()) {
            node.error("The timeout must be a number followed by s or ms.", "Write it like 2s or 500ms.");
        }
        return WebCall.USUAL_TIMEOUT;
    }
}
