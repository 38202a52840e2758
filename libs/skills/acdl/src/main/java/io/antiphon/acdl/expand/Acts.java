package io.antiphon.acdl.expand;

import static io.antiphon.acdl.program.Term.Constant.NOTHING;
import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.program.Event;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Prompt;
import io.antiphon.acdl.program.Response;
import io.antiphon.acdl.program.Step;
import io.antiphon.acdl.program.Step.Say.Then;
import io.antiphon.acdl.program.Term;
import io.antiphon.acdl.syntax.FaultException;
import io.antiphon.acdl.syntax.Place;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Makes steps of responses and their acts. */
record Acts(Flow flow, Actions actions) {

    private static final Term.Fields NO_ACT = new Term.Fields("", Map.of());

    void response(Term.Fields given, Place at) {
        Term.Fields first = Terms.fields(given.get("act"), at);
        Term.Fields second = given.get("nextAct").equals(NOTHING) ? NO_ACT : Terms.fields(given.get("nextAct"), at);
        boolean notifies = first.type().equals("Notify");
        if (!second.equals(NO_ACT) && (!notifies || second.type().equals("Notify"))) {
            throw new FaultException(
                    at,
                    "The act %s cannot follow %s.".formatted(second.type(), first.type()),
                    "Only Notify has a next act: Offer, ReqAlt, ReqMore or Bye. Or write two responses.");
        }
        Term.Fields act = notifies ? second : first;
        Prompt prompt = prompt(given.get("response"), given.get("payload"), act, at);
        Then then = switch (act.type()) {
            case "Offer" -> Then.OFFER;
            case "ReqAlt" -> Then.REQ_ALT;
            case "ReqMore" -> Then.REQ_MORE;
            case "Bye" -> Then.BYE;
            case "Request", "ConfirmArgs", "ConfirmAction" -> Then.QUESTION;
            default -> Then.NOTHING;
        };
        if (notifies || then != Then.QUESTION) {
            boolean failed = first.get("success") instanceof Term.Constant(JsonNode success)
                    && success.isBoolean()
                    && !success.booleanValue();
            flow.add(
                    at,
                    new Step.Say(
                            prompt,
                            failed ? action(first, at) : "",
                            then,
                            then == Then.OFFER ? action(act, at) : "",
                            carried(act, at)));
        }
        switch (act.type()) {
            case "Request" -> flow.add(at, new Step.Ask(List.of(prompt), flow.past.hasHistory()));
            case "ConfirmArgs" -> confirm(List.of(prompt), at);
            case "ConfirmAction" -> flow.add(at, new Step.Confirm(action(act, at), List.of(prompt)));
            default -> {}
        }
    }

    void ensure(Term requests, Place at) {
        flow.add(at, new Step.Ask(prompts(requests, at), false));
        for (Term request : Terms.items(requests, at)) {
            Terms.assetIfAny(Terms.member(request, "informEvent"), Event.class, at)
                    .ifPresent(event -> inform(event, Terms.fields(request, at), at));
        }
    }

    void confirmArgs(Term requests, Place at) {
        confirm(prompts(requests, at), at);
    }

    void confirmAction(Term.Fields given, Place at) {
        flow.add(
                at,
                new Step.Confirm(
                        action(given, at), List.of(prompt(given.get("response"), given.get("payload"), given, at))));
    }

    /** Its slots go to the arguments that are asked for, by name or else by type. */
    private void inform(Event event, Term.Fields request, Place at) {
        List<Parameter> asked = actions.askable(request.get("arguments"), at);
        Terms.fields(flow.expect(new Step.Expect(at, Step.Expect.Act.INFORM, event)), at)
                .fields()
                .forEach((field, heard) -> asked.stream()
                        .filter(parameter -> flow.shape(parameter)
                                .isLike(requireNonNull(event.fields().get(field))))
                        .min(Comparator.comparing(
                                parameter -> !parameter.lastName().equals(field)))
                        .ifPresent(parameter -> flow.bind((Term.Heard) heard, parameter)));
    }

    private void confirm(List<Prompt> prompts, Place at) {
        prompts.stream()
                .flatMap(prompt -> prompt.parameters().stream())
                .findFirst()
                .ifPresent(first -> flow.add(at, new Step.Confirm(first.owner(), prompts)));
    }

    private List<Prompt> prompts(Term requests, Place at) {
        return Terms.items(requests, at).stream()
                .map(request -> Terms.fields(request, at))
                .map(request -> prompt(request.get("response"), NOTHING, request, at))
                .toList();
    }

    private Prompt prompt(Term response, Term payload, Term.Fields act, Place at) {
        return new Prompt(
                at,
                Terms.asset(response, Response.class, at),
                payload,
                actions.askable(act.get("arguments"), at),
                Terms.assetIfAny(Terms.member(act.get("followupPrompt"), "prompt"), Response.class, at)
                        .orElse(null));
    }

    private Map<Parameter, Term> carried(Term.Fields offer, Place at) {
        var carried = new LinkedHashMap<Parameter, Term>();
        for (Term each : Terms.items(offer.get("carryOverArguments"), at)) {
            // The source is another action's argument, or a value.
            Term source = Terms.member(each, "source");
            Term value = source instanceof Term.Asset
                    ? new Term.Given(
                            actions.parameter(source, at),
                            Math.max(
                                    0,
                                    flow.past
                                                    .calls()
                                                    .getOrDefault(
                                                            actions.parameter(source, at)
                                                                    .owner(),
                                                            0)
                                            - 1))
                    : source;
            actions.askable(new Term.Items(List.of(Terms.member(each, "argument"))), at)
                    .forEach(parameter -> carried.put(parameter, value));
        }
        return carried;
    }

    private String action(Term.Fields act, Place at) {
        return actions.named(act.get("actionName"), at).name();
    }
}
