package io.antiphon.acdl.expand;

import static io.antiphon.acdl.program.RuntimeTerm.Constant.NOTHING;

import io.antiphon.acdl.check.AcdlSymbol;
import io.antiphon.acdl.check.CheckedExpression;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.program.UtteranceEvent;
import io.antiphon.acdl.syntax.AcdlCompileException;
import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Implements the functions of the core library, such as {@code expect} and {@code response}, at compile time. */
record CoreFunctionExpander(StepListBuilder stepList, EventAndResponseFactory factory, ResponseActExpander acts) {

    private static final Map<String, String> ALIASES =
            Map.of("less", "lt", "lessEqual", "le", "greater", "gt", "greaterEqual", "ge");

    RuntimeTerm apply(String function, RuntimeTerm.Fields given, CheckedExpression.Call call) {
        SourcePosition at = call.at();
        return switch (function) {
            case "apla", "apl" ->
                new RuntimeTerm.Asset(
                        factory.responseAt(CompileTimeTermReader.text(given.get("path"), at), function.equals("apla")));
            case "utterances" -> new RuntimeTerm.Asset(factory.event(given.get("samples"), call));
            case "touch" -> new RuntimeTerm.Asset(factory.touchEvent(at));
            case "multiModalEvent" -> given.get("utteranceEvent");
            case "events" ->
                EventAndResponseFactory.variations(CompileTimeTermReader.items(given.get("events"), at), at);
            case "variations" -> {
                if (stepList.inSample) {
                    throw new AcdlCompileException(
                            at,
                            "variations() cannot be used in a sample.",
                            "Assign it to a name outside the dialog, and use that name here.");
                }
                yield EventAndResponseFactory.variations(CompileTimeTermReader.items(given.get("variations"), at), at);
            }
            case "expect", "userSays" ->
                stepList.addExpect(new ProgramStep.Expect(
                        at,
                        requestAct(given.get("act"), at),
                        CompileTimeTermReader.asset(given.get("event"), UtteranceEvent.class, at)));
            case "response" -> runForEffect(() -> acts.response(given, at));
            case "ensure" -> runForEffect(() -> acts.ensure(given.get("requestArgs"), at));
            case "confirmArgs" -> runForEffect(() -> acts.confirmArgs(given.get("confirmArgs"), at));
            case "confirmAction" -> runForEffect(() -> acts.confirmAction(given, at));
            case "skill" -> new RuntimeTerm.Fields("Skill", given.fields());
            case "listBasedCatalog" -> given.get("items");
            case "locale", "when", "validateArg", "catalog", "generated", "referable" ->
                throw new AcdlCompileException(
                        at, "%s is an annotation.".formatted(function), "Write it with @, above a declaration.");
            case "getListItem" -> listItem(given.get("list"), given.get("index"));
            default -> new RuntimeTerm.Operation(ALIASES.getOrDefault(function, function), given.parts());
        };
    }

    private static RuntimeTerm runForEffect(Runnable step) {
        step.run();
        return NOTHING;
    }

    private static ProgramStep.Expect.Act requestAct(RuntimeTerm type, SourcePosition at) {
        String name =
                CompileTimeTermReader.asset(type, AcdlSymbol.OfType.class, at).simpleName();
        return Arrays.stream(ProgramStep.Expect.Act.values())
                .filter(act -> act.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new AcdlCompileException(
                        at,
                        "%s is not a request act.".formatted(FindingText.quote(name)),
                        "Write Invoke, Inform, Affirm or Deny."));
    }

    private static RuntimeTerm listItem(RuntimeTerm list, RuntimeTerm index) {
        if (list instanceof RuntimeTerm.Items(List<RuntimeTerm> items)
                && index instanceof RuntimeTerm.Constant(JsonNode number)) {
            int at = number.asInt(-1);
            return at >= 0 && at < items.size() ? items.get(at) : NOTHING;
        }
        return new RuntimeTerm.Operation("getListItem", List.of(list, index));
    }
}
