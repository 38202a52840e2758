package io.antiphon.cli.validate;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gives advice for the errors that skills commonly fail with, in any runtime or framework. */
final class ErrorAdvice {
    private static final List<Remedy> ALL = List.of(
            new Remedy(
                    "suitable request handler|No handler function was defined|Could not find the route|No matching route",
                    "No handler takes this request at this point, so it fails on Alexa too. Add a handler, or remove the intent from the model."),
            new Remedy(
                    "^response must be an object, but is missing",
                    "The handler returned no response. Alexa needs one for every launch and intent."),
            new Remedy(
                    "ENOTFOUND|EAI_AGAIN|ENETUNREACH|ECONNREFUSED|UnknownHostException|ConnectionError|URLError",
                    "The skill needs a server that it could not reach from this machine."),
            new Remedy(
                    "(?i)invalid application ?id|skill ?id verification|CustomSkill ID verification",
                    "The skill expects its own application id. Put that id in .ask/ask-states.json, as profiles.default.skillId."));

    private record Remedy(String errorPattern, String text) {}

    private ErrorAdvice() {}

    static Optional<String> forError(String error) {
        return ALL.stream()
                .filter(remedy ->
                        Pattern.compile(remedy.errorPattern()).matcher(error).find())
                .map(Remedy::text)
                .findFirst();
    }
}
