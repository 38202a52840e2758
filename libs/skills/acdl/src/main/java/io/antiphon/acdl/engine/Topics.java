package io.antiphon.acdl.engine;

import static io.antiphon.acdl.program.Term.Constant.NOTHING;

import io.antiphon.acdl.program.Event;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.program.Step;
import io.antiphon.acdl.program.Term;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Groups the events of a program. Authors write one for each set of slots, and as intents of their own those would be too
 * alike to tell apart.
 */
final class Topics {

    private final Program program;
    private final Lookahead ahead;
    private final Groups<Parameter> shared = new Groups<>();
    private final Map<String, Topic> byName = new LinkedHashMap<>();
    private final Map<Integer, Topic> bySite = new LinkedHashMap<>();

    Topics(Program program, Lookahead ahead) {
        this.program = program;
        this.ahead = ahead;
        program.bindings()
                .values()
                .forEach(targets ->
                        targets.forEach(target -> shared.join(targets.getFirst().parameter(), target.parameter())));
        List<Integer> sites =
                ahead.reachable().stream().filter(ahead::isRequest).toList();
        var goals = new Groups<Object>();
        sites.forEach(site -> goals.join(event(site).name(), goal(site)));
        sites.stream()
                .collect(Collectors.groupingBy(
                        site -> goals.leader(event(site).name()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::add);
    }

    Collection<Topic> all() {
        return byName.values();
    }

    Optional<Topic> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    Optional<Topic> of(int site) {
        return Optional.ofNullable(bySite.get(site));
    }

    Optional<Integer> siteOf(String event) {
        return bySite.keySet().stream()
                .filter(site -> event(site).isCalled(event))
                .findFirst();
    }

    /** One that has the parameter: the named one, if it does. */
    Optional<Topic> having(Parameter parameter, String preferred) {
        return Stream.concat(named(preferred).stream(), all().stream())
                .filter(topic -> topic.slotOf(parameter).isPresent())
                .findFirst();
    }

    /** Where the slots of a step's event go. */
    Map<String, Parameter> parameters(int site) {
        var parameters = new LinkedHashMap<String, Parameter>();
        event(site)
                .fields()
                .keySet()
                .forEach(field ->
                        parameters.put(field, program.binding(site, field).parameter()));
        return parameters;
    }

    /** The first step of the topic that has the same event. The topic's samples have their slots from that one. */
    int firstLike(int site, Topic topic) {
        return topic.sites().stream()
                .filter(other -> event(other).name().equals(event(site).name()))
                .findFirst()
                .orElse(site);
    }

    private Event event(int site) {
        return ((Step.Expect) program.step(site)).event();
    }

    /** The first call, with whatever the sample itself puts into it. */
    private Object goal(int site) {
        return ahead.callsAfter(site + 1)
                .findFirst()
                .filter(call -> call.arguments().values().stream().noneMatch(Term.Returned.class::isInstance))
                .<Object>map(call -> List.of(
                        call.action(),
                        call.arguments().entrySet().stream()
                                .filter(argument -> !(argument.getValue() instanceof Term.Given
                                        || argument.getValue().equals(NOTHING)))
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        argument -> argument.getValue() instanceof Term.Text text
                                                ? text.value()
                                                : argument.getValue()))))
                .orElse(event(site).name());
    }

    private void add(List<Integer> sites) {
        var parameters = new LinkedHashSet<Parameter>();
        sites.forEach(site -> parameters.addAll(parameters(site).values()));
        List<Integer> steps = sites.stream()
                .flatMap(site -> ahead.stretch(site + 1).stream())
                .distinct()
                .toList();
        steps.stream()
                .flatMap(this::actionsOf)
                .distinct()
                .forEach(action -> parameters.addAll(program.parameters(action)));
        steps.stream()
                .filter(step -> program.step(step) instanceof Step.Expect && !ahead.isRequest(step))
                .forEach(step -> parameters.addAll(parameters(step).values()));
        parameters.forEach(parameter -> adopt(parameter, parameters));
        var slots = new LinkedHashMap<String, List<Parameter>>();
        for (List<Parameter> sharing : parameters.stream()
                .collect(Collectors.groupingBy(shared::leader, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            String name = sharing.getFirst().lastName();
            slots.put(
                    Stream.iterate(1, n -> n + 1)
                            .map(n -> n == 1 ? name : name + n)
                            .filter(free -> !slots.containsKey(free))
                            .findFirst()
                            .orElseThrow(),
                    sharing);
        }
        var topic = new Topic(event(sites.getFirst()).name(), sites, slots);
        byName.put(topic.name(), topic);
        sites.forEach(site -> bySite.put(site, topic));
    }

    /** A slot that the samples pass to no action stands for the argument of its name. */
    private void adopt(Parameter slot, Set<Parameter> all) {
        if (!program.actions().containsKey(slot.owner())) {
            all.stream()
                    .filter(other -> program.actions().containsKey(other.owner())
                            && other.lastName().equals(slot.lastName())
                            && program.shape(other).isLike(program.shape(slot)))
                    .findFirst()
                    .ifPresent(argument -> shared.join(argument, slot));
        }
    }

    private Stream<String> actionsOf(int index) {
        return switch (program.step(index)) {
            case Step.Call call -> Stream.of(call.action());
            case Step.Confirm confirm -> Stream.of(confirm.action());
            case Step.Ask ask -> ask.parameters().stream().map(Parameter::owner);
            case Step.Say say ->
                Stream.concat(
                        Stream.of(say.offered()),
                        say.prompt().parameters().stream().map(Parameter::owner));
            default -> Stream.empty();
        };
    }

    /** Sets that grow together. */
    private static final class Groups<T> {

        private final Map<T, T> above = new HashMap<>();

        void join(T one, T other) {
            if (!leader(one).equals(leader(other))) {
                above.put(leader(other), leader(one));
            }
        }

        T leader(T member) {
            T leader = member;
            while (above.containsKey(leader)) {
                leader = above.get(leader);
            }
            return leader;
        }
    }
}
