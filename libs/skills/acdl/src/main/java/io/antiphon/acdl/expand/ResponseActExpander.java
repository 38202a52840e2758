package io.antiphon.acdl.expand;

import static io.antiphon.acdl.program.RuntimeTerm.Constant.NOTHING;
import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.program.AcdlResponse;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.ProgramStep.Say.NextAct;
import io.antiphon.acdl.program.ResponseWithPayload;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.program.UtteranceEvent;
import io.antiphon.acdl.syntax.AcdlCompileException;
import io.antiphon.acdl.syntax.SourcePosition;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/**
 * Expands {@code response}, {@code ensure}, {@code confirmArgs} and {@code confirmAction} into steps, according to
 * their response acts.
 */
record ResponseActExpander(StepListBuilder stepList, ActionRegistry actions) {

    private static final RuntimeTerm.Fields NO_ACT = new RuntimeTerm.Fields("", Map.of());

    void response(RuntimeTerm.Fields given, SourcePosition at) {
        RuntimeTerm.Fields first = CompileTimeTermReader.fields(given.get("act"), at);
        RuntimeTerm.Fields second =
                given.get("nextAct").equals(NOTHING) ? NO_ACT : CompileTimeTermReader.fields(given.get("nextAct"), at);
        boolean notifies = first.type().equals("Notify");
        if (!second.equals(NO_ACT) && (!notifies || second.type().equals("Notify"))) {
            throw new AcdlCompileException(
                    at,
                    "The act %s cannot follow %s.".formatted(second.type(), first.type()),
                    "Use nextAct only when the act is Notify, and set it to Offer, ReqAlt, ReqMore or Bye."
                            + " Otherwise, write two separate responses.");
        }
        RuntimeTerm.Fields act = notifies ? second : first;
        ResponseWithPayload prompt = prompt(given.get("response"), given.get("payload"), act, at);
        NextAct nextAct = switch (act.type()) {
            case "Offer" -> NextAct.OFFER;
            case "ReqAlt" -> NextAct.REQ_ALT;
            case "ReqMore" -> NextAct.REQ_MORE;
            case "Bye" -> NextAct.BYE;
            case "Request", "ConfirmArgs", "ConfirmAction" -> NextAct.QUESTION;
            default -> NextAct.NOTHING;
        };
        if (notifies || nextAct != NextAct.QUESTION) {
            boolean failed = first.get("success") instanceof RuntimeTerm.Constant(JsonNode success)
                    && success.isBoolean()
                    && !success.booleanValue();
            stepList.add(
                    at,
                    new ProgramStep.Say(
                            prompt,
                            failed ? actionName(first, at) : "",
                            nextAct,
                            nextAct == NextAct.OFFER ? actionName(act, at) : "",
                            carriedOverArguments(act, at)));
        }
        switch (act.type()) {
            case "Request" -> stepList.add(at, new ProgramStep.Ask(List.of(prompt), stepList.history.hasHistory()));
            case "ConfirmArgs" -> confirm(List.of(prompt), at);
            case "ConfirmAction" -> stepList.add(at, new ProgramStep.Confirm(actionName(act, at), List.of(prompt)));
            default -> {}
        }
    }

    void ensure(RuntimeTerm requests, SourcePosition at) {
        stepList.add(at, new ProgramStep.Ask(prompts(requests, at), false));
        for (RuntimeTerm request : CompileTimeTermReader.items(requests, at)) {
            CompileTimeTermReader.optionalAsset(
                            CompileTimeTermReader.member(request, "informEvent"), UtteranceEvent.class, at)
                    .ifPresent(event -> inform(event, CompileTimeTermReader.fields(request, at), at));
        }
    }

    void confirmArgs(RuntimeTerm requests, SourcePosition at) {
        confirm(prompts(requests, at), at);
    }

    void confirmAction(RuntimeTerm.Fields given, SourcePosition at) {
        stepList.add(
                at,
                new ProgramStep.Confirm(
                        actionName(given, at),
                        List.of(prompt(given.get("response"), given.get("payload"), given, at))));
    }

    /**
     * Adds a step that expects an inform event. The event's slots are bound to the requested arguments by name, or else
     * by type.
     */
    private void inform(UtteranceEvent event, RuntimeTerm.Fields request, SourcePosition at) {
        List<ActionParameter> asked = actions.askableParameters(request.get("arguments"), at);
        CompileTimeTermReader.fields(
                        stepList.addExpect(new ProgramStep.Expect(at, ProgramStep.Expect.Act.INFORM, event)), at)
                .fields()
                .forEach((field, heard) -> asked.stream()
                        .filter(parameter -> stepList.shape(parameter)
                                .hasSameType(requireNonNull(event.fields().get(field))))
                        .min(Comparator.comparing(
                                parameter -> !parameter.lastName().equals(field)))
                        .ifPresent(parameter -> stepList.bind((RuntimeTerm.EventSlot) heard, parameter)));
    }

    private void confirm(List<ResponseWithPayload> prompts, SourcePosition at) {
        prompts.stream()
                .flatMap(prompt -> prompt.parameters().stream())
                .findFirst()
                .ifPresent(first -> stepList.add(at, new ProgramStep.Confirm(first.owner(), prompts)));
    }

    private List<ResponseWithPayload> prompts(RuntimeTerm requests, SourcePosition at) {
        return CompileTimeTermReader.items(requests, at).stream()
                .map(request -> CompileTimeTermReader.fields(request, at))
                .map(request -> prompt(request.get("response"), NOTHING, request, at))
                .toList();
    }

    private ResponseWithPayload prompt(
            RuntimeTerm response, RuntimeTerm payload, RuntimeTerm.Fields act, SourcePosition at) {
        return new ResponseWithPayload(
                at,
                CompileTimeTermReader.asset(response, AcdlResponse.class, at),
                payload,
                actions.askableParameters(act.get("arguments"), at),
                CompileTimeTermReader.optionalAsset(
                                CompileTimeTermReader.member(act.get("followupPrompt"), "prompt"),
                                AcdlResponse.class,
                                at)
                        .orElse(null));
    }

    private Map<ActionParameter, RuntimeTerm> carriedOverArguments(RuntimeTerm.Fields offer, SourcePosition at) {
        var carried = new LinkedHashMap<ActionParameter, RuntimeTerm>();
        for (RuntimeTerm each : CompileTimeTermReader.items(offer.get("carryOverArguments"), at)) {
            // The source is either another action's argument or a value.
            RuntimeTerm source = CompileTimeTermReader.member(each, "source");
            RuntimeTerm value = source instanceof RuntimeTerm.Asset
                    ? new RuntimeTerm.UserValue(
                            actions.parameter(source, at),
                            Math.max(
                                    0,
                                    stepList.history
                                                    .calls()
                                                    .getOrDefault(
                                                            actions.parameter(source, at)
                                                                    .owner(),
                                                            0)
                                            - 1))
                    : source;
            actions.askableParameters(
                            new RuntimeTerm.Items(List.of(CompileTimeTermReader.member(each, "argument"))), at)
                    .forEach(parameter -> carried.put(parameter, value));
        }
        return carried;
    }

    private String actionName(RuntimeTerm.Fields act, SourcePosition at) {
        return actions.named(act.get("actionName"), at).name();
    }
}
