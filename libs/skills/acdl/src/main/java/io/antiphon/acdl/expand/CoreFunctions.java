package io.antiphon.acdl.expand;

import static io.antiphon.acdl.program.Term.Constant.NOTHING;

import io.antiphon.acdl.check.Code;
import io.antiphon.acdl.check.Symbol;
import io.antiphon.acdl.program.Event;
import io.antiphon.acdl.program.Step;
import io.antiphon.acdl.program.Term;
import io.antiphon.acdl.syntax.FaultException;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.skillpackage.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** What the functions of the core library do. */
record CoreFunctions(Flow flow, Assets assets, Acts acts) {

    private static final Map<String, String> OTHER_NAMES =
            Map.of("less", "lt", "lessEqual", "le", "greater", "gt", "greaterEqual", "ge");

    Term apply(String function, Term.Fields given, Code.Call call) {
        Place at = call.at();
        return switch (function) {
            case "apla", "apl" ->
                new Term.Asset(assets.responseAt(Terms.text(given.get("path"), at), function.equals("apla")));
            case "utterances" -> new Term.Asset(assets.event(given.get("samples"), call));
            case "touch" -> new Term.Asset(assets.touch(at));
            case "multiModalEvent" -> given.get("utteranceEvent");
            case "events" -> Assets.variations(Terms.items(given.get("events"), at), at);
            case "variations" -> {
                if (flow.inSample) {
                    throw new FaultException(
                            at, "variations() cannot stand in a sample.", "Give it a name outside the dialog.");
                }
                yield Assets.variations(Terms.items(given.get("variations"), at), at);
            }
            case "expect", "userSays" ->
                flow.expect(new Step.Expect(
                        at, act(given.get("act"), at), Terms.asset(given.get("event"), Event.class, at)));
            case "response" -> done(() -> acts.response(given, at));
            case "ensure" -> done(() -> acts.ensure(given.get("requestArgs"), at));
            case "confirmArgs" -> done(() -> acts.confirmArgs(given.get("confirmArgs"), at));
            case "confirmAction" -> done(() -> acts.confirmAction(given, at));
            case "skill" -> new Term.Fields("Skill", given.fields());
            case "listBasedCatalog" -> given.get("items");
            case "locale", "when", "validateArg", "catalog", "generated", "referable" ->
                throw new FaultException(
                        at, "%s is an annotation.".formatted(function), "Write it with @, above a declaration.");
            case "getListItem" -> item(given.get("list"), given.get("index"));
            default -> new Term.Operation(OTHER_NAMES.getOrDefault(function, function), given.parts());
        };
    }

    private static Term done(Runnable step) {
        step.run();
        return NOTHING;
    }

    private static Step.Expect.Act act(Term type, Place at) {
        String name = Terms.asset(type, Symbol.OfType.class, at).simpleName();
        return Arrays.stream(Step.Expect.Act.values())
                .filter(act -> act.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new FaultException(
                        at,
                        "%s is no request act.".formatted(Wording.quote(name)),
                        "Write Invoke, Inform, Affirm or Deny."));
    }

    private static Term item(Term list, Term index) {
        if (list instanceof Term.Items(List<Term> items) && index instanceof Term.Constant(JsonNode number)) {
            int at = number.asInt(-1);
            return at >= 0 && at < items.size() ? items.get(at) : NOTHING;
        }
        return new Term.Operation("getListItem", List.of(list, index));
    }
}
