package io.antiphon.cli.validate;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The platform's answer to a simulated turn, with the inspection of what went on in it. */
record TrialTurn(JsonNode simulated) {
    private static final Pattern UNSUPPORTED = Pattern.compile("([^\">.]*) is not supported");

    String understoodIntent() {
        return simulated.at("/reply/understood/intent").asString("");
    }

    /** Or, for a reply without words, what it has instead. */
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

    /** In the host's own words if it has any, which the platform would cut short. */
    Optional<String> failure() {
        return simulated
                .at("/reply/error/message")
                .stringValueOpt()
                .map(message -> steps("SKILL")
                        .filter(step -> message.startsWith("The skill answered with HTTP status"))
                        .flatMap(step -> step.at("/response/message").stringValueOpt().stream())
                        .findFirst()
                        .orElse(message));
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

    /** Routes that the platform lacks, and operations of AWS that its storage lacks. */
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
