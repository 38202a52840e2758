package io.antiphon.routing.yaml;

import io.antiphon.sdk.Task;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import io.antiphon.templates.JsonTemplate;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Reads a handler's {@code startTask} and {@code completeTask}. */
final class TaskActionReader {
    static final UnknownFieldChecker START =
            UnknownFieldChecker.of("name", "version", "provider", "input", "token", "resume");
    static final UnknownFieldChecker COMPLETE = UnknownFieldChecker.of("status", "message", "result");

    private TaskActionReader() {}

    static YamlActionReader.ActionPart start(SourceNode node, SkillYamlReferenceChecker references) {
        if (!START.rejectUnknown(node).has("name")) {
            node.error(
                    "The task has no name.", "Write it like: startTask: {name: countdown.CountDown, input: {from: 3}}");
        }
        JsonTemplate fields = references.shape(node);
        boolean resumes = !node.has("resume") || node.get("resume").asBoolean();
        return (step, routedTurn) -> {
            JsonNode given = fields.fill(routedTurn.variables());
            Task.Request request = Task.request(
                    given.path("name").asString(""),
                    given.path("version").asInt(1),
                    given.hasNonNull("input") ? given.get("input") : Map.of());
            request = given.hasNonNull("provider")
                    ? request.from(given.path("provider").asString(""))
                    : request;
            request = given.hasNonNull("token")
                    ? request.token(given.path("token").asString(""))
                    : request;
            return step.and((resumes ? request : request.withoutResuming()).attachment());
        };
    }

    /** The value {@code true} completes the task successfully without a result. */
    static YamlActionReader.ActionPart complete(SourceNode node, SkillYamlReferenceChecker references) {
        if (!node.isObject() && !node.asBoolean()) {
            return (step, routedTurn) -> step;
        }
        JsonTemplate fields = references.shape(node.isObject() ? COMPLETE.rejectUnknown(node) : node);
        return (step, routedTurn) -> {
            JsonNode given = fields.fill(routedTurn.variables());
            int status = given.hasNonNull("status") ? given.path("status").asInt(500) : 200;
            return step.and(Task.complete(
                    status,
                    given.path("message").stringValueOpt().orElse(status == 200 ? "OK" : ""),
                    given.hasNonNull("result") ? given.get("result") : null));
        };
    }
}
