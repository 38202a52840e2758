package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.Routes.Route;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Response.Role;
import io.antiphon.acdl.program.Step;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.SlotValue;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Acts on what a user means. */
record Responder(Walk walk) {

    void respond(Meaning meaning) {
        Memory memory = walk.memory();
        boolean silentBefore = memory.silent;
        memory.silent = meaning == Meaning.Remark.SILENCE;
        memory.turns++;
        if (!(meaning instanceof Meaning.Remark)) {
            memory.failed = "";
        }
        if (walk.standing().waiting == Standing.Waiting.RESULT) {
            // The skill took over in place of an answer, so the call was never made.
            walk.standing().dropQuestion();
            walk.standing().at = Standing.NOWHERE;
        }
        switch (meaning) {
            case Meaning.Request request -> request(request);
            case Meaning.Response response -> new Replies(walk).take(response);
            case Meaning.Remark remark -> remark(memory.silent && silentBefore ? Meaning.Remark.STOP : remark);
        }
    }

    void remark(Meaning.Remark remark) {
        Reply last = walk.memory().last;
        switch (remark) {
            case OPEN -> walk.voice().ask(walk.voice().say(Role.WELCOME, "The user has opened the skill."), false);
            case STOP -> {
                walk.voice().say(Role.BYE, "The user is leaving.");
                walk.voice().end();
            }
            case REPEAT, SILENCE -> {
                if (last == null) {
                    walk.askForMore("There is nothing to repeat.");
                } else {
                    walk.voice()
                            .note(Decision.Kind.PROMPT, "repeat", "The user is silent, or asks to hear it again.", "");
                    walk.voice()
                            .repeat(
                                    remark == Meaning.Remark.REPEAT
                                            ? last
                                            : new Reply(
                                                    last.reprompt(), last.reprompt(), last.next(), last.attachments()));
                }
            }
            case RETRY -> retry();
            case HELP -> aside(Role.PROVIDE_HELP, "The user asks for help.");
            case THANKS -> aside(Role.YOU_ARE_WELCOME, "The user says thanks.");
            case PRAISE -> aside(Role.THANK_YOU, "The user pays a compliment.");
            case UNCLEAR -> aside(Role.OUT_OF_DOMAIN, "The words fit no event, and answer no question.");
        }
    }

    private void retry() {
        Optional<Context.Made> call = walk.context().latest(walk.memory().failed);
        walk.memory().failed = "";
        call.ifPresentOrElse(new Replies(walk)::again, () -> walk.askForMore("There is no call to make again."));
    }

    /** An open question is then asked again. */
    private void aside(Role role, String reason) {
        walk.voice().say(role, reason);
        Optional.ofNullable(walk.standing().question).ifPresent(walk.voice()::repeat);
    }

    private void request(Meaning.Request request) {
        Topic topic = request.topic();
        Map<List<Parameter>, List<SlotValue>> values = topic.values(request.slots());
        boolean current = topic.name().equals(walk.standing().topic());
        if (current && walk.standing().hasQuestion()) {
            new Replies(walk).take(new Meaning.Response(Confirmation.NONE, values));
            return;
        }
        Routes routes = walk.routes();
        if (enter(request, routes.open(), false, "It can follow what has just happened.")
                || enter(request, routes.starts(), true, "It starts a sample.")
                || enter(request, routes.earlier(), false, "It can follow an earlier call.")) {
            return;
        }
        if (current && !values.isEmpty()) {
            new Replies(walk).take(new Meaning.Response(Confirmation.NONE, values));
        } else {
            aside(
                    Role.OUT_OF_DOMAIN,
                    "The words fit %s, which no sample has before the calls that lead to it.".formatted(topic.name()));
        }
    }

    /** Whether any of the routes leads to the request. */
    private boolean enter(Meaning.Request request, List<Route> routes, boolean starts, String reason) {
        var fit = new Fit(walk.stage());
        Topic topic = request.topic();
        Set<Parameter> given = topic.values(request.slots()).keySet().stream()
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        Optional<Route> best = routes.stream()
                .filter(route -> topic.sites().contains(route.step()))
                .min(Comparator.comparingDouble((Route route) -> -fit.likeness(route.step(), request))
                        .thenComparingInt(route -> -fit.ofSample(route.step() + 1, given::contains)));
        best.ifPresent(route -> {
            Step.Expect expect = walk.stage().expect(route.step());
            walk.voice()
                    .note(
                            Decision.Kind.HEARD,
                            expect.event().name(),
                            reason + " Of those that can, its utterances are the most like the user's.",
                            expect.at());
            if (starts) {
                walk.context().startSample();
                walk.standing().topics = List.of();
                walk.standing().lastCall = Standing.NOWHERE;
            } else {
                new Replies(walk).takeUpOffer(route.step());
            }
            walk.routes().follow(route);
            walk.standing().turnTo(topic);
            give(request, route.step());
            walk.from(route.step() + 1);
        });
        return best.isPresent();
    }

    /** One event may fill other parameters here than where the topic first has it. */
    private void give(Meaning.Request request, int site) {
        Topic topic = request.topic();
        Topics topics = walk.stage().topics();
        Map<String, Parameter> here = topics.parameters(site);
        Map<String, Parameter> first = topics.parameters(topics.firstLike(site, topic));
        topic.values(request.slots())
                .forEach((parameters, values) -> first.keySet().stream()
                        .filter(field -> parameters.contains(first.get(field)))
                        .findFirst()
                        .map(here::get)
                        .map(topic::with)
                        .orElse(parameters)
                        .forEach(parameter -> walk.values().give(parameter, values)));
    }
}
