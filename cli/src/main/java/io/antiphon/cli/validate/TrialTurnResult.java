package io.antiphon.cli.validate;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The platform's response to one simulated turn, including the inspection of the turn's steps. */
record TrialTurnResult(JsonNode simulated) {
    private static final Pattern UNSUPPORTED = Pattern.compile("([^\">.]*) is not supported");

    String understoodIntent() {
        return simulated.at("/reply/understood/intent").asString("");
    }

    /** Returns the reply's text or, for a reply without text, the types of its directives. */
    String replyText() {
        String text = simulated.at("/reply/text").asString("").strip();
        List<String> directives = steps("SKILL")
                .flatMap(step -> step.at("/response/response/directives").valueStream())
                .map(directive -> directive.path("type").asString(""))
                .distinct()
                .toList();
        if (!text.isEmpty()) {
            return text;
        }
        return directives.isEmpty() ? "(no words)" : "(no words, but " + String.join(", ", directives) + ")";
    }

    /**
     * Returns the error of a failed turn. It prefers the host's own message, because the platform truncates that
     * message.
     */
    Optional<String> failure() {
        Optional<String> message = simulated.at("/reply/error/message").stringValueOpt();
        if (message.isEmpty() || !message.get().startsWith("The skill answered with HTTP status")) {
            return message;
        }
        return steps("SKILL")
                .flatMap(step -> step.at("/response/message").stringValueOpt().stream())
                .findFirst()
                .or(() -> message);
    }

    boolean timedOut() {
        return simulated.at("/reply/error/type").asString("").equals("ENDPOINT_TIMEOUT");
    }

    boolean hasEnded() {
        return simulated.at("/reply/endSession").asBoolean(true);
    }

    boolean changedTheState() {
        return Stream.of("state", "conversationData", "userData")
                .anyMatch(part ->
                        !simulated.at("/inspection/before/" + part).equals(simulated.at("/inspection/after/" + part)));
    }

    boolean hasOpenQuestion() {
        return failure().isEmpty() && pending().isObject();
    }

    boolean asksYesOrNo() {
        return pending().at("/question/yesOrNo").asBoolean(true);
    }

    /** Returns the routes and the AWS operations that the skill called and the platform does not support. */
    Stream<String> missingApis() {
        return steps("SERVICE").filter(step -> step.path("error").isString()).flatMap(step -> {
            String title = step.path("title").asString("");
            String response = step.path("response").toString();
            Matcher unsupported = UNSUPPORTED.matcher(response);
            if (title.contains(" /v1/aws/") && unsupported.find()) {
                return Stream.of(unsupported.group(1).strip().replaceFirst("^The ", "the "));
            }
            return response.contains("UNKNOWN_ROUTE") ? Stream.of(title) : Stream.empty();
        });
    }

    Stream<String> deadLinks() {
        return steps("SERVICE")
                .filter(step -> step.path("title").asString("").startsWith("Media "))
                .flatMap(step -> step.path("error").stringValueOpt().stream());
    }

    private JsonNode pending() {
        return simulated.at("/inspection/after/dialog/pending");
    }

    private Stream<JsonNode> steps(String kind) {
        return simulated
                .at("/inspection/steps")
                .valueStream()
                .filter(step -> step.path("kind").asString("").equals(kind));
    }
}
