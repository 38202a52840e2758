package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.Routes.Passing;
import io.antiphon.acdl.engine.Routes.Route;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Response.Role;
import io.antiphon.acdl.program.Step;
import io.antiphon.acdl.program.Step.Say.Then;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.SlotValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Acts on a user's answer: a yes, a no, or values, which may correct those that an API has had already. */
final class Replies {

    private final Walk walk;
    private final Stage stage;
    private final Standing standing;
    private final Context context;

    Replies(Walk walk) {
        this.walk = walk;
        this.stage = walk.stage();
        this.standing = walk.standing();
        this.context = walk.context();
    }

    void take(Meaning.Response response) {
        if (!response.values().isEmpty()) {
            inform(response);
        } else if (standing.waiting == Standing.Waiting.CONFIRMATION && response.verdict() == Confirmation.CONFIRMED) {
            note("Affirm", "The user confirms.");
            context.confirmed.addAll(standing.asked.isEmpty() ? List.of(Context.whole(askedAbout())) : standing.asked);
            walk.from(standing.stretch);
        } else if (standing.waiting == Standing.Waiting.CONFIRMATION && response.verdict() == Confirmation.DENIED) {
            deny();
        } else if (standing.hasQuestion()) {
            if (response.verdict() == Confirmation.DENIED) {
                standing.asked.stream()
                        .filter(parameter -> stage.program().shape(parameter).optional())
                        .forEach(context.declined::add);
            }
            walk.from(standing.stretch);
        } else {
            verdict(response.verdict());
        }
    }

    /** If the step leads to the action that has just been offered, that gets what the offer brings, and not what it asks for. */
    void takeUpOffer(int step) {
        stage.lastSay(standing)
                .filter(say -> stage.ahead().nextCall(step + 1, say.offered()).isPresent())
                .ifPresent(this::prepare);
    }

    private void prepare(Step.Say offer) {
        offer.prompt().parameters().stream()
                .filter(parameter -> !context.isAnswered(parameter))
                .forEach(context::forget);
        offer.carried()
                .forEach((parameter, term) -> Optional.of(
                                ApiCalls.slotValues(walk.values().of(term)))
                        .filter(values ->
                                !values.isEmpty() && context.fresh(parameter).isEmpty())
                        .ifPresent(values -> walk.values()
                                .give(
                                        parameter,
                                        walk.values()
                                                .mentionOf(walk.values().of(term))
                                                .map(Context.Mention::values)
                                                .orElse(values))));
    }

    private void inform(Meaning.Response response) {
        Set<Parameter> given =
                response.values().keySet().stream().flatMap(List::stream).collect(Collectors.toSet());
        note(
                "Inform",
                "The user gives "
                        + response.values().keySet().stream()
                                .map(sharing -> sharing.getFirst().lastName())
                                .collect(Collectors.joining(", "))
                        + ".");
        if (standing.hasQuestion()) {
            // In a second round of one action, the calls of the first stay as they are.
            String action = askedAbout();
            change(
                    response,
                    parameters ->
                            context.isCalled(action) && !of(action, parameters).isEmpty()
                                    ? of(action, parameters)
                                    : parameters,
                    context.isCalled(action) ? action : "");
            return;
        }
        Optional<Step.Say> offer = stage.lastSay(standing)
                .filter(say -> say.then() == Then.OFFER && response.verdict() != Confirmation.DENIED)
                .filter(say -> (response.verdict() == Confirmation.CONFIRMED
                                && response.values().keySet().stream()
                                        .allMatch(
                                                parameters -> !of(say.offered(), forOffered(say.offered(), parameters))
                                                        .isEmpty()))
                        || response.values().keySet().stream()
                                .allMatch(parameters -> !Collections.disjoint(
                                                parameters, say.prompt().parameters())
                                        || parameters.stream()
                                                .allMatch(parameter ->
                                                        parameter.owner().equals(say.offered())
                                                                && !context.isCalled(say.offered()))));
        if (offer.isPresent()) {
            response.values()
                    .forEach((parameters, values) -> forOffered(offer.get().offered(), parameters)
                            .forEach(parameter -> walk.values().give(parameter, values)));
            verdict(Confirmation.CONFIRMED);
            return;
        }
        Optional<Route> expecting = walk.routes().open().stream()
                .filter(route -> !stage.ahead().isRequest(route.step())
                        && !Collections.disjoint(
                                stage.topics().parameters(route.step()).values(), given))
                .findFirst();
        if (expecting.isPresent()) {
            response.values()
                    .forEach((parameters, values) ->
                            parameters.forEach(parameter -> walk.values().give(parameter, values)));
            enter(expecting.get());
        } else {
            change(response, parameters -> parameters, "");
        }
    }

    /** Gives the values, and goes back to the first call that has had another, unless that is of the spared action. */
    private void change(Meaning.Response response, UnaryOperator<List<Parameter>> targets, String spared) {
        var outdated = new ArrayList<Context.Made>();
        response.values()
                .forEach((parameters, values) -> targets.apply(parameters).forEach(parameter -> {
                    JsonNode value = Values.json(stage.program().shape(parameter), values, SlotValue::canonical);
                    context.latest(parameter.owner())
                            .filter(made -> context.isCalled(made.action())
                                    && !made.action().equals(spared))
                            .filter(made -> !standing.hasQuestion()
                                    || !Operations.areEqual(value, Values.at(made.arguments(), parameter)))
                            .ifPresent(outdated::add);
                    walk.values().give(parameter, values);
                }));
        Optional<Context.Made> first = outdated.stream().min(Comparator.comparingInt(Context.Made::at));
        if (first.isPresent()) {
            again(first.get());
        } else if (standing.hasQuestion()
                || (standing.stretch != Standing.NOWHERE
                        && standing.at == Standing.NOWHERE
                        && !context.isCalled(nextAction()))) {
            walk.from(standing.stretch);
        } else {
            restart()
                    .ifPresentOrElse(
                            this::enter,
                            () -> walk.askForMore("The values are kept, and no call is waiting for them."));
        }
    }

    /** The start of what the user has asked for, if a sample has ended that without its call. */
    private Optional<Route> restart() {
        return walk.routes().starts().stream()
                .filter(route -> stage.topics()
                        .of(route.step())
                        .filter(topic -> topic.name().equals(standing.topic()))
                        .isPresent())
                .filter(route -> stage.ahead()
                        .callsAfter(route.step() + 1)
                        .findFirst()
                        .filter(call -> !context.isCalled(call.action()))
                        .isPresent())
                .findFirst();
    }

    void again(Context.Made call) {
        note("Correction", "%s is gone through again.".formatted(call.action()));
        context.undo(call);
        context.confirmed.removeIf(each -> each.name().isEmpty());
        walk.from(call.stretch());
    }

    private void deny() {
        note("Deny", "The user does not confirm.");
        context.deny();
        List<Parameter> asked = standing.asked;
        asked.forEach(context::reject);
        Optional<Route> written = Stream.concat(Stream.of(standing.at), stage.ahead().twins(standing.at).stream())
                .flatMap(twin -> walk.routes().from(twin + 1, Passing.TRUE_CONDITIONS).stream())
                .filter(route -> stage.ahead().verdict(route.step()) == Confirmation.DENIED && takesABareNo(route))
                .findFirst();
        if (written.isPresent()) {
            enter(written.get());
        } else if (asked.isEmpty()) {
            standing.at = Standing.NOWHERE;
            walk.askForMore("The action is not called. The user can still change a value.");
        } else if (!walk.questions().askFor(asked, List.of(), standing.at)) {
            walk.from(standing.stretch);
        }
    }

    /** One whose every utterance has a slot is for a no that brings a value. */
    private boolean takesABareNo(Route route) {
        return stage.expect(route.step()).event().samples(stage.locale()).stream()
                        .anyMatch(sample -> sample.slots().isEmpty())
                || stage.expect(route.step()).event().fields().isEmpty();
    }

    private void verdict(Confirmation verdict) {
        boolean yes = verdict == Confirmation.CONFIRMED;
        note(yes ? "Affirm" : "Deny", yes ? "The user says yes." : "The user says no.");
        Optional<Route> written = walk.routes().open().stream()
                .filter(route -> stage.ahead().verdict(route.step()) == verdict)
                .findFirst();
        Then then = stage.lastSay(standing).map(Step.Say::then).orElse(Then.NOTHING);
        if (written.isPresent()) {
            takeUpOffer(written.get().step());
            enter(written.get());
        } else if (yes && then == Then.OFFER) {
            accept(stage.lastSay(standing).orElseThrow());
        } else if (yes && then == Then.REQ_ALT) {
            askForOthers(stage.lastSay(standing).orElseThrow().prompt().parameters());
        } else if (!yes && (then == Then.REQ_MORE || standing.askedForMore)) {
            new Responder(walk).remark(Meaning.Remark.STOP);
        } else if (yes && (then == Then.REQ_MORE || standing.askedForMore)) {
            walk.voice().ask(walk.voice().say(Role.PROVIDE_HELP, "The user wants more, and has not said what."), false);
        } else {
            walk.askForMore("No sample goes on with this answer.");
        }
    }

    /** No sample has a yes here, so it is taken for the request that leads to the action. */
    private void accept(Step.Say offer) {
        Routes routes = walk.routes();
        IntPredicate leadsToIt =
                first -> stage.ahead().nextCall(first, offer.offered()).isPresent();
        Optional<Route> request = Stream.concat(routes.open().stream(), routes.starts().stream())
                .filter(route ->
                        stage.ahead().verdict(route.step()) != Confirmation.DENIED && leadsToIt.test(route.step() + 1))
                .findFirst();
        prepare(offer);
        if (routes.from(standing.at, Passing.TRUE_CONDITIONS).stream()
                .anyMatch(route -> !routes.expects(route) && leadsToIt.test(route.step()))) {
            walk.from(standing.at);
        } else if (request.isPresent()) {
            if (routes.starts().contains(request.get())) {
                context.align(Map.of());
            }
            enter(request.get());
        } else {
            walk.askForMore("No sample calls %s, which was offered.".formatted(offer.offered()));
        }
    }

    private void askForOthers(List<Parameter> parameters) {
        parameters.forEach(context::reject);
        Optional<Context.Made> call = parameters.stream()
                .flatMap(parameter -> context.latest(parameter.owner()).stream())
                .findFirst();
        call.ifPresent(context::undo);
        call.ifPresent(made -> standing.stretch = made.stretch());
        if (call.isEmpty() || !walk.questions().askFor(parameters, List.of(), standing.stretch)) {
            walk.askForMore("There is no call to make with other values.");
        }
    }

    private void enter(Route route) {
        walk.routes().follow(route);
        stage.topics().of(route.step()).ifPresent(standing::turnTo);
        walk.from(route.step() + 1);
    }

    /** The offered action's own, or else its only parameter of their type. */
    private List<Parameter> forOffered(String action, List<Parameter> parameters) {
        List<Parameter> alike = stage.program().parameters(action).stream()
                .filter(own -> stage.program().shape(own).isLike(stage.program().shape(parameters.getFirst())))
                .toList();
        return !of(action, parameters).isEmpty() ? of(action, parameters) : alike.size() == 1 ? alike : parameters;
    }

    private String askedAbout() {
        return standing.asked.isEmpty()
                ? ((Step.Confirm) stage.step(standing.at)).action()
                : standing.asked.getFirst().owner();
    }

    private String nextAction() {
        return stage.ahead()
                .callsAfter(standing.stretch)
                .findFirst()
                .map(Step.Call::action)
                .orElse("");
    }

    private void note(String act, String reason) {
        walk.voice().note(Decision.Kind.HEARD, act, reason, "");
    }

    private static List<Parameter> of(String action, List<Parameter> parameters) {
        return parameters.stream()
                .filter(parameter -> parameter.owner().equals(action))
                .toList();
    }
}
