package io.antiphon.understanding;

import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.DialogModel;
import io.antiphon.interactionmodel.FallbackSensitivity;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotType;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Builds interaction models from a few lines of text, and formats results as one line. */
final class Models {

    /** A Wednesday afternoon. */
    static final UnderstandingContext NOW =
            UnderstandingContext.at(ZonedDateTime.parse("2026-06-10T14:20-04:00[America/New_York]"));

    static final String CAFE = """
            intent Order drink:Drink size:Size count:AMAZON.NUMBER extras:Extra+
              i want a {drink}
              i would like a {size} {drink}
              order a coffee
              get me {count} {drink}
              can i have a {drink} with {extras}
              size: {size} please
              size: a {size} one
            intent ChangeSize size:Size
              {size}
              make it {size}
            intent Hours day:AMAZON.DATE
              when do you open
              what are your opening hours
              are you open {day}
              what time do you close {day}
            intent Weather city:AMAZON.City day:AMAZON.DATE
              what is the weather in {city}
              will it rain {day}
              forecast for {city} {day}
            intent Trip from:AMAZON.City to:AMAZON.City day:AMAZON.DATE time:AMAZON.TIME
              book a train
              book a train from {from} to {to}
              i need a ticket to {to} {day} at {time}
            intent Name name:AMAZON.FirstName
              my name is {name}
              call me {name}
            intent Note text:AMAZON.SearchQuery
              make a note that {text}
              leave a note
            intent Bill
              pay the bill
              how much do i owe
            intent AMAZON.YesIntent
            intent AMAZON.NoIntent
            intent AMAZON.HelpIntent
              how do i order
            intent AMAZON.StopIntent
            intent AMAZON.FallbackIntent
            type Drink
              latte #LATTE = café au lait, milky coffee
              cappuccino #CAPPUCCINO = milky coffee
              flat white
              espresso
              green tea
            type Size
              small = little
              medium
              large #L = big, grande
            type Extra
              sugar
              oat milk
              cinnamon
              salt and caramel
            """;

    private static final Map<String, LanguageUnderstander> TRAINED = new ConcurrentHashMap<>();

    private Models() {}

    static LanguageUnderstander trained(String locale, String source) {
        return TRAINED.computeIfAbsent(
                locale + source,
                key -> LanguageUnderstander.train(
                        parse(source, FallbackSensitivity.LOW), Locale.forLanguageTag(locale)));
    }

    static LanguageUnderstander cafe() {
        return trained("en-US", CAFE);
    }

    static InteractionModel parse(String source, FallbackSensitivity sensitivity) {
        var intents = new ArrayList<IntentDefinition>();
        var types = new LinkedHashMap<String, SlotType>();
        for (String block : source.split("\n(?=\\S)", -1)) {
            List<String> head = List.of(block.lines().findFirst().orElseThrow().split(" "));
            List<String> lines = block.lines().skip(1).map(String::strip).toList();
            if (head.getFirst().equals("type")) {
                types.put(
                        head.get(1),
                        new SlotType(
                                head.get(1), lines.stream().map(Models::value).toList()));
            } else {
                intents.add(new IntentDefinition(
                        head.get(1),
                        lines.stream()
                                .filter(line -> !line.contains(":"))
                                .map(text -> SampleUtterance.parse(text, "", 0))
                                .toList(),
                        head.stream().skip(2).map(slot -> slot(slot, lines)).toList()));
            }
        }
        return new InteractionModel("corner café", intents, types, sensitivity, DialogModel.NONE);
    }

    /** Formats a result such as {@code Order drink=latte extras=sugar+cinnamon}, with the canonical values. */
    static String describe(UnderstandingResult understanding) {
        return understanding.input() instanceof Intent intent
                ? (intent.name().replaceAll("^AMAZON\\.|Intent$", "") + " "
                                + describe(intent.slots().values()))
                        .strip()
                : understanding.input().getClass().getSimpleName();
    }

    static String describe(Collection<Slot> slots) {
        return slots.stream()
                .filter(slot -> !slot.values().isEmpty())
                .sorted(Comparator.comparing(Slot::name))
                .map(slot -> slot.name() + "="
                        + slot.values().stream().map(SlotValue::canonical).collect(Collectors.joining("+")))
                .collect(Collectors.joining(" "));
    }

    private static SlotDefinition slot(String declaration, List<String> lines) {
        String[] parts = declaration.split("[:+]", -1);
        String prefix = parts[0] + ": ";
        return new SlotDefinition(
                parts[0],
                parts[1],
                declaration.endsWith("+"),
                lines.stream()
                        .filter(line -> line.startsWith(prefix))
                        .map(line -> SampleUtterance.parse(line.substring(prefix.length()), "", 0))
                        .toList());
    }

    private static SlotType.Value value(String line) {
        String[] sides = line.split(" = ", -1);
        String[] name = sides[0].split(" #", -1);
        return new SlotType.Value(
                name[0],
                name.length > 1 ? name[1] : null,
                sides.length > 1 ? List.of(sides[1].split(", ")) : List.of());
    }
}
