package io.antiphon.understanding;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.SlotType;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResolutionTest {

    private static final UnderstandingContext WITH_SPECIALS = new UnderstandingContext(
            Models.NOW.now(),
            List.of(new SlotType("Drink", List.of(new SlotType.Value("winter warmer", "W1", List.of("the special"))))));

    @Test
    void sharedSynonymGivesEveryCandidateAndKeepsTheWords() {
        assertThat(drink("i want a milky coffee", Models.NOW))
                .isEqualTo(new SlotValue(
                        "milky coffee",
                        List.of(resolution(
                                false,
                                new SlotValue.Match("latte", "LATTE"),
                                new SlotValue.Match("cappuccino", "CAPPUCCINO")))));
    }

    @Test
    void unlistedValueHasAResolutionWithNoMatch() {
        assertThat(drink("i want a mocha", Models.NOW)).isEqualTo(new SlotValue("mocha", List.of(resolution(false))));
    }

    @Test
    void typoAndCapitalsDoNotReachTheSkill() {
        assertThat(drink("i want a Latte", Models.NOW).value()).isEqualTo("latte");
        assertThat(drink("i want a expresso", Models.NOW).value()).isEqualTo("espresso");
    }

    @Test
    void dynamicEntityIsASecondAuthority() {
        SlotValue value = drink("get me two winter warmers", WITH_SPECIALS);

        assertThat(value.resolutions())
                .containsExactly(resolution(false), resolution(true, new SlotValue.Match("winter warmer", "W1")));
        assertThat(value.canonical()).isEqualTo("winter warmer");
        assertThat(drink("i want a latte", WITH_SPECIALS).resolutions())
                .containsExactly(resolution(false, new SlotValue.Match("latte", "LATTE")), resolution(true));
    }

    @Test
    void valuesThatComeWithoutTextAreLookedUpToo() {
        Intent resolved = Models.cafe()
                .resolve(Intent.of("Order", Slot.of("size", "Grande"), Slot.of("drink", "the special")), WITH_SPECIALS);

        assertThat(Models.describe(resolved.slots().values())).isEqualTo("drink=winter warmer size=large");
        assertThat(resolved.slots()).containsOnlyKeys("drink", "size", "count", "extras");
    }

    private static SlotValue drink(String text, UnderstandingContext understandingContext) {
        return ((Intent) Models.cafe().understand(text, understandingContext).input())
                .slots()
                .get("drink")
                .values()
                .getFirst();
    }

    private static SlotValue.Resolution resolution(boolean dynamic, SlotValue.Match... matches) {
        return new SlotValue.Resolution("Drink", dynamic, List.of(matches));
    }
}
