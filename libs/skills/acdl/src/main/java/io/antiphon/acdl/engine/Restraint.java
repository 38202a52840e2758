package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.Meaning.Remark;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.OwnWords;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.understanding.Situation;
import io.antiphon.understanding.Stance;
import io.antiphon.understanding.Understander;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps words that only mention a value from being acted on. Any request may end in a call at once, with what it lacks carried
 * over, and an API cannot tell that its user has only asked about it.
 */
record Restraint(
        Stage stage, Understander understander, Memory memory, String words, Stance stance, Situation situation) {

    /** For what was made of words that are no sample. */
    Meaning applyTo(Meaning meaning) {
        return switch (meaning) {
            case Meaning.Request request -> stance.forbids() ? Remark.UNCLEAR : request(request);
            case Meaning.Response response when response.values().isEmpty() -> verdict(response);
            case Meaning.Response response -> values(response);
            case Remark remark -> remark;
        };
    }

    private Meaning request(Meaning.Request request) {
        List<Slot> slots = request.slots().stream()
                .map(slot -> Slot.of(slot.name(), wanted(slot.values())))
                .filter(slot -> !slot.values().isEmpty())
                .toList();
        Map<List<Parameter>, List<SlotValue>> values = request.topic().values(slots);
        boolean called = request.topic().slots().values().stream().anyMatch(this::wasCalled);
        boolean idle = (slots.isEmpty() && !request.slots().isEmpty())
                || (called
                        && !memory.standing.hasQuestion()
                        && (changesNothing(values) || stance.asksForFacts())
                        && isAnOrder(request.topic()));
        return idle ? Remark.UNCLEAR : new Meaning.Request(request.topic(), slots, request.words());
    }

    /** "Should I book it" is no yes, and "no coke" does not end the conversation. */
    private Meaning verdict(Meaning.Response response) {
        boolean doubtful = response.verdict() == Confirmation.CONFIRMED
                ? stance.isQuestion()
                : !memory.standing.hasQuestion() && stance.namesAValue();
        return doubtful ? Remark.UNCLEAR : response;
    }

    private Meaning values(Meaning.Response response) {
        var values = new LinkedHashMap<List<Parameter>, List<SlotValue>>();
        response.values().forEach((parameters, given) -> values.put(parameters, edited(parameters.getFirst(), given)));
        values.values().removeIf(List::isEmpty);
        if (values.isEmpty()) {
            return memory.standing.waiting == Standing.Waiting.CONFIRMATION
                    ? new Meaning.Response(Confirmation.DENIED, values)
                    : Remark.UNCLEAR;
        }
        boolean idle = (stance.asksForFacts()
                        && stage.topics()
                                .named(memory.standing.topic())
                                .filter(this::isAnOrder)
                                .isPresent())
                || (!isInvited(values.keySet())
                        && values.keySet().stream().allMatch(this::wasCalled)
                        && (changesNothing(values) || understander.isVague(words) || isAmbiguous(values)));
        return idle ? Remark.UNCLEAR : new Meaning.Response(response.verdict(), values);
    }

    /** A list can be added to and taken from, as well as replaced. */
    private List<SlotValue> edited(Parameter parameter, List<SlotValue> given) {
        if (!stage.program().shape(parameter).many()) {
            return wanted(given);
        }
        List<SlotValue> removed =
                given.stream().filter(value -> stance.removes(value.value())).toList();
        List<SlotValue> added =
                given.stream().filter(value -> !removed.contains(value)).toList();
        Stream<SlotValue> kept = memory.context.own(parameter).stream()
                .filter(any -> stance.adds() || !removed.isEmpty())
                .flatMap(mention -> mention.values().stream())
                .filter(old ->
                        given.stream().noneMatch(value -> value.canonical().equalsIgnoreCase(old.canonical())));
        return Stream.concat(kept, added.stream()).toList();
    }

    private List<SlotValue> wanted(List<SlotValue> values) {
        return values.stream().filter(value -> !stance.rulesOut(value.value())).toList();
    }

    private boolean isInvited(Set<List<Parameter>> given) {
        Standing standing = memory.standing;
        return standing.hasQuestion()
                || given.stream().anyMatch(each -> !Collections.disjoint(each, stage.invited(standing)))
                || new Routes(stage, memory)
                        .open().stream()
                                .anyMatch(route -> given.stream()
                                        .anyMatch(each -> !Collections.disjoint(
                                                each,
                                                stage.topics()
                                                        .parameters(route.step())
                                                        .values())));
    }

    private boolean wasCalled(List<Parameter> sharing) {
        return sharing.stream()
                .anyMatch(parameter -> memory.context.latest(parameter.owner()).isPresent());
    }

    /** Whether the last call has had these very values. */
    private boolean changesNothing(Map<List<Parameter>, List<SlotValue>> values) {
        return !values.isEmpty()
                && values.entrySet().stream()
                        .allMatch(given -> given.getKey().stream()
                                .anyMatch(parameter -> memory.context
                                        .latest(parameter.owner())
                                        .filter(made -> Operations.areEqual(
                                                Values.at(made.arguments(), parameter),
                                                Values.json(
                                                        stage.program().shape(parameter),
                                                        given.getValue(),
                                                        SlotValue::canonical)))
                                        .isPresent()));
    }

    /** None of its utterances is a question, so its call probably does something. */
    private boolean isAnOrder(Topic topic) {
        return topic.sites().stream()
                .flatMap(site -> Models.samples(stage, site, topic))
                .noneMatch(
                        sample -> understander.stance(sample.text(), situation).asksForFacts());
    }

    /** A bare "savings" could be the account to take from, or the one to pay into. */
    private boolean isAmbiguous(Map<List<Parameter>, List<SlotValue>> values) {
        return values.entrySet().stream()
                .anyMatch(given -> OwnWords.areSame(given.getValue().getFirst().value(), words)
                        && given.getKey().stream()
                                .anyMatch(parameter -> !stage.values(memory).isAlone(parameter)));
    }
}
