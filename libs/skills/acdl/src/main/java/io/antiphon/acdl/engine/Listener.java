package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.Meaning.Remark;
import io.antiphon.acdl.engine.Routes.Route;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.OwnWords;
import io.antiphon.conversation.Slot;
import io.antiphon.understanding.Answer;
import io.antiphon.understanding.Question;
import io.antiphon.understanding.Situation;
import io.antiphon.understanding.Stance;
import io.antiphon.understanding.Understander;
import io.antiphon.understanding.Understanding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Decides what a user's input means where the conversation stands. */
record Listener(Stage stage, Understander understander) {

    private static final Understanding UNCLEAR = new Understanding(Intent.of(Intent.FALLBACK), 1);

    Heard hear(Input input, Memory memory, Situation situation) {
        return switch (input) {
            case Input.Text text -> new Words(text.text(), memory, situation).heard();
            case Intent intent -> named(intent, situation);
            case Input.Event silence -> new Heard(new Understanding(input, 1), Remark.SILENCE);
            default -> plain(new Understanding(input, 1), "");
        };
    }

    private Heard named(Intent given, Situation situation) {
        return stage.topics()
                .siteOf(given.name())
                .map(site -> {
                    Topic topic = stage.topics().of(site).orElseThrow();
                    Map<String, Parameter> fields =
                            stage.topics().parameters(stage.topics().firstLike(site, topic));
                    List<Slot> slots = given.slots().values().stream()
                            .map(slot -> Slot.of(
                                    Optional.ofNullable(fields.get(slot.name()))
                                            .flatMap(topic::slotOf)
                                            .orElse(slot.name()),
                                    slot.values().stream()
                                            .filter(value -> !value.value().equals("?"))
                                            .toList()))
                            .toList();
                    return plain(
                            new Understanding(understander.resolve(Intent.of(topic.name(), slots), situation), 1),
                            stage.expect(site).event().name());
                })
                .orElseGet(() -> plain(new Understanding(given, 1), ""));
    }

    /** As if no question were open. */
    private Heard plain(Understanding found, String words) {
        return switch (found.input()) {
            case Input.Launch launch -> new Heard(found, Remark.OPEN);
            case Intent intent
            when intent.is(Intent.YES) || intent.is(Intent.NO) ->
                new Heard(
                        found,
                        new Meaning.Response(
                                intent.is(Intent.YES) ? Confirmation.CONFIRMED : Confirmation.DENIED, Map.of()));
            case Intent intent ->
                new Heard(
                        found,
                        topicOf(found)
                                .<Meaning>map(topic -> new Meaning.Request(
                                        topic, List.copyOf(intent.slots().values()), words))
                                .orElse(Models.REMARKS.getOrDefault(intent.name(), Remark.UNCLEAR)));
            default -> new Heard(new Understanding(Intent.of(Intent.STOP), 1), Remark.STOP);
        };
    }

    private Optional<Topic> topicOf(Understanding found) {
        return found.input() instanceof Intent intent ? stage.topics().named(intent.name()) : Optional.empty();
    }

    /** One utterance. */
    private final class Words {

        private final String words;
        private final Memory memory;
        private final Standing standing;
        private final Situation situation;
        private final Understanding found;
        private final Stance stance;
        private final boolean exact;

        Words(String words, Memory memory, Situation situation) {
            this.words = words;
            this.memory = memory;
            this.standing = memory.standing;
            this.situation = situation;
            this.stance = understander.stance(words, situation);
            Understanding whole = understander.understand(words, situation);
            this.found = whole.input() instanceof Intent intent
                    ? new Understanding(
                            Intent.of(
                                    intent.name(),
                                    topicOf(whole)
                                            .map(topic -> new Plausibility(
                                                            stage, understander, topic, stance, situation)
                                                    .inRequest(intent.slots().values(), words))
                                            .orElse(List.of())),
                            whole.confidence())
                    : whole;
            this.exact = found.confidence() == 1 && !found.isFallback();
        }

        Heard heard() {
            if (!memory.failed.isEmpty() && OwnWords.isAmong(stage.words("retry"), words)) {
                return new Heard(found, Remark.RETRY);
            }
            boolean verdict = exact && (found.is(Intent.YES) || found.is(Intent.NO));
            Optional<Heard> special = switch (standing.waiting) {
                case VALUE -> value(standing.asked.getFirst(), any -> true).or(this::revision);
                case CONFIRMATION -> verdict ? Optional.empty() : confirmation().or(this::revision);
                default -> unasked();
            };
            Heard heard = special.or(this::courtesy).orElseGet(() -> plain(found, words));
            if (exact) {
                return heard;
            }
            Meaning meaning =
                    new Restraint(stage, understander, memory, words, stance, situation).applyTo(heard.meaning());
            return new Heard(meaning.equals(Remark.UNCLEAR) ? UNCLEAR : heard.understanding(), meaning);
        }

        private Optional<Heard> unasked() {
            List<Route> open = new Routes(stage, memory).open();
            Optional<Topic> topic = topicOf(found);
            if (topic.isPresent()
                    ? exact
                            && open.stream()
                                    .anyMatch(route -> topic.get().sites().contains(route.step()))
                    : exact) {
                return Optional.empty();
            }
            return invited(open)
                    .or(() -> bareRequest(open))
                    .or(() -> exact
                            ? Optional.empty()
                            : courtesy().or(this::confirmation).or(this::revision));
        }

        /** The last response, or a sample that goes on from it, may ask for a value without insisting on one. */
        private Optional<Heard> invited(List<Route> open) {
            Stream<Parameter> expected = open.stream()
                    .filter(route -> !stage.ahead().isRequest(route.step()))
                    .flatMap(route -> stage.topics().parameters(route.step()).values().stream());
            return Stream.concat(stage.invited(standing).stream(), expected)
                    .distinct()
                    .flatMap(parameter -> value(parameter, this::isLikely).stream())
                    .filter(heard -> heard.meaning() instanceof Meaning.Response)
                    .findFirst();
        }

        /** A sample that is only a slot means nothing until we have come to it. */
        private Optional<Heard> bareRequest(List<Route> open) {
            for (int site : open.stream().map(Route::step).distinct().toList()) {
                for (Topic topic : stage.topics().of(site).stream().toList()) {
                    for (String slot : Models.samples(stage, site, topic)
                            .filter(sample -> sample.parts().size() == 1)
                            .flatMap(sample -> sample.slots().stream())
                            .toList()) {
                        if (understander.answer(Question.forSlot(Intent.of(topic.name()), slot), words, situation)
                                        instanceof Answer.Given given
                                && given.slots().stream()
                                        .anyMatch(each -> each.name().equals(slot))
                                && isLikely(given)) {
                            return Optional.of(
                                    plain(new Understanding(Intent.of(topic.name(), given.slots()), 1), words));
                        }
                    }
                }
            }
            return Optional.empty();
        }

        /** Where nothing insists on a value, one that its list lacks is none, and neither are words that ask for something else. */
        private boolean isLikely(Answer.Given given) {
            return given.slots().stream()
                            .flatMap(slot -> slot.values().stream())
                            .allMatch(value -> value.resolutions().stream()
                                            .allMatch(list -> list.slotType().startsWith("AMAZON."))
                                    || value.match().isPresent())
                    && (!exact
                            || given.slots().stream()
                                    .anyMatch(slot -> found.input() instanceof Intent intent
                                            && intent.slots().values().stream()
                                                    .anyMatch(other ->
                                                            other.values().equals(slot.values()))));
        }

        private Optional<Heard> value(Parameter parameter, Predicate<Answer.Given> likely) {
            return stage.topics().having(parameter, standing.topic()).flatMap(topic -> {
                Answer answer = understander.answer(
                        Question.forSlot(
                                Intent.of(topic.name()), topic.slotOf(parameter).orElseThrow()),
                        words,
                        situation);
                return answer instanceof Answer.Given given && !likely.test(given)
                        ? Optional.empty()
                        : heard(answer, topic);
            });
        }

        /** A value for any request of the sample goes before a bare no. */
        private Optional<Heard> confirmation() {
            return topics().flatMap(topic -> {
                        Answer answer = understander.answer(yesOrNo(topic), words, situation);
                        // With no question open, a value in passing corrects nothing.
                        boolean inPassing = !standing.hasQuestion()
                                && answer instanceof Answer.Given given
                                && given.verdict() == Confirmation.NONE;
                        return inPassing ? Stream.empty() : heard(answer, topic).stream();
                    })
                    .min(Comparator.comparing(heard -> !(heard.meaning() instanceof Meaning.Response response)
                            || response.values().isEmpty()));
        }

        private Optional<Heard> revision() {
            return topics().flatMap(
                            topic -> heard(understander.revision(yesOrNo(topic), words, situation), topic).stream())
                    .findFirst();
        }

        private Optional<Heard> courtesy() {
            return Stream.of(Remark.THANKS, Remark.PRAISE)
                    .filter(remark ->
                            !exact && OwnWords.isAmong(stage.words(remark.name().toLowerCase(Locale.ROOT)), words))
                    .findFirst()
                    .map(remark -> new Heard(UNCLEAR, remark));
        }

        private Optional<Heard> heard(Answer answer, Topic topic) {
            return switch (answer) {
                case Answer.Given given ->
                    Optional.of(new Plausibility(stage, understander, topic, stance, situation).inAnswer(given.slots()))
                            .filter(slots -> !slots.isEmpty() || given.verdict() != Confirmation.NONE)
                            .map(slots -> new Heard(
                                    new Understanding(
                                            slots.isEmpty()
                                                    ? Intent.of(
                                                            given.verdict() == Confirmation.DENIED
                                                                    ? Intent.NO
                                                                    : Intent.YES)
                                                    : Intent.of(topic.name(), slots),
                                            1),
                                    new Meaning.Response(given.verdict(), topic.values(slots))));
                case Answer.Other other -> Optional.of(plain(exact ? found : other.understanding(), words));
                case Answer.Unclear unclear -> Optional.empty();
            };
        }

        private Stream<Topic> topics() {
            return Stream.concat(
                            standing.asked.stream()
                                    .limit(1)
                                    .flatMap(parameter -> stage.topics().having(parameter, standing.topic()).stream()),
                            standing.topics.stream().flatMap(name -> stage.topics().named(name).stream()))
                    .distinct();
        }

        /** A bare name in the answer is for the one parameter that was asked about, or else for the name that was given last. */
        private Question yesOrNo(Topic topic) {
            var values = stage.values(memory);
            var slots = new ArrayList<Slot>();
            topic.slots()
                    .forEach((name, parameters) -> values.mention(parameters.getFirst())
                            .ifPresent(mention -> slots.add(Slot.of(name, mention.values()))));
            Stream<Parameter> names = memory.context.mentions.reversed().stream()
                    .filter(mention -> isAName(mention.shape()))
                    .map(Context.Mention::parameter);
            return new Question(
                    Intent.of(topic.name(), slots),
                    (standing.asked.size() == 1 ? standing.asked.stream() : names)
                            .flatMap(parameter -> topic.slotOf(parameter).stream())
                            .findFirst()
                            .orElse(null),
                    true);
        }

        private static boolean isAName(SlotShape shape) {
            return shape.type().startsWith("AMAZON.")
                    && BuiltInType.named(shape.type()).isEmpty();
        }
    }
}
