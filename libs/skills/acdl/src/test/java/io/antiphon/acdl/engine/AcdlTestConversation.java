package io.antiphon.acdl.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.acdl.AcdlCompiler;
import io.antiphon.acdl.AcdlTestProject;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.alexa.ConversationsApiRequest;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Holds a test conversation with the engine. An API returns its own arguments unless the test sets a result. */
final class AcdlTestConversation {

    /** A Wednesday. */
    private static final UnderstandingContext NOW = UnderstandingContext.at(ZonedDateTime.parse("2026-06-10T14:20Z"));

    final List<ConversationsApiRequest> calls = new ArrayList<>();
    final List<Decision> trace = new ArrayList<>();
    Reply reply;

    private final AcdlEngine engine;
    private final Map<String, Function<ObjectNode, String>> apis = new HashMap<>();
    private JsonNode memory;

    AcdlTestConversation(AcdlEngine engine) {
        this.engine = engine;
    }

    static AcdlEngine engine(AcdlTestProject skill) {
        return engine(skill.files(), Locale.US);
    }

    static AcdlEngine engine(SkillFiles files, Locale locale) {
        SkillPackage skill = SkillPackageReader.read(files).skill();
        var findings = new FindingCollector();
        AcdlProgram program =
                AcdlCompiler.compile(files, skill, findings).orElseThrow(() -> new AssertionError(findings.sorted()));
        return new AcdlEngine(
                program,
                skill.models().getOrDefault(locale, InteractionModel.EMPTY),
                locale,
                model -> LanguageUnderstander.train(model, locale));
    }

    /** Sets an API's result, as JSON with single quotes. The call fails if the result is null. */
    AcdlTestConversation answering(String api, Function<ObjectNode, String> json) {
        apis.put(api, json);
        return this;
    }

    /**
     * Plays lines of the form {@code what the user says > each call(with=arguments) what they hear}. The end of the
     * conversation is written END, and three dots stand for any text.
     */
    AcdlTestConversation plays(String script) {
        script.lines().forEach(line -> {
            String[] sides = line.split(" +> ", 2);
            String outcome = send(
                    sides[0].equals("(silence)")
                            ? new Input.Event(
                                    Input.Event.NO_INPUT, JsonMapper.shared().createObjectNode())
                            : new Input.Text(sides[0]));
            if (!outcome.matches(Pattern.quote(sides[1]).replace("...", "\\E.*\\Q"))) {
                assertThat(outcome).as("%s%n%s%n", sides[0], trace).isEqualTo(sides[1]);
            }
        });
        return this;
    }

    String send(Input input) {
        var outcome = new StringJoiner(" ");
        trace.clear();
        AcdlTurnResult turnResult = engine.respond(engine.understand(input, memory, NOW), memory);
        while (true) {
            trace.addAll(turnResult.trace());
            Optional.ofNullable(turnResult.reply().speech()).ifPresent(speech -> outcome.add(speech.text()));
            memory = JsonMapper.shared().readTree(turnResult.state().toString());
            if (turnResult.call() == null) {
                reply = turnResult.reply();
                return outcome + (reply.next() == Reply.Next.END ? " END" : "");
            }
            turnResult = answer(turnResult.call(), outcome);
        }
    }

    private AcdlTurnResult answer(ConversationsApiRequest call, StringJoiner outcome) {
        calls.add(call);
        String name = call.name().substring(call.name().lastIndexOf('.') + 1);
        ObjectNode arguments = call.resolvedArguments();
        outcome.add(arguments
                .propertyStream()
                .map(each -> each.getKey() + "=" + each.getValue().toString().replace("\"", ""))
                .sorted()
                .collect(Collectors.joining(", ", name + "(", ")")));
        String json = apis.getOrDefault(name, JsonNode::toString).apply(arguments);
        return json == null
                ? engine.resumeWithFailure("It is down.", memory)
                : engine.resumeWithResult(JsonMapper.shared().readTree(json.replace('\'', '"')), false, memory);
    }
}
