package io.antiphon.dialogmanager;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DynamicEntitiesTest {

    private final Deque<DynamicEntities> updates = new ArrayDeque<>();
    private final Chat chat =
            new Chat(input -> updates.isEmpty() ? null : Reply.ask("Done.").with(updates.remove()));

    @Test
    void replacingDropsEarlierEntitiesAndKeepsTheModels() {
        update(DynamicEntities.Mode.REPLACE, "mocha");
        update(DynamicEntities.Mode.REPLACE, "cortado");

        assertThat(onTheMenu()).containsExactly("latte", "cortado");
    }

    @Test
    void mergingKeepsEarlierEntities() {
        update(DynamicEntities.Mode.REPLACE, "mocha");
        update(DynamicEntities.Mode.MERGE, "cortado", "mocha");

        assertThat(onTheMenu()).containsExactly("latte", "mocha", "cortado");
    }

    @Test
    void clearingLeavesTheModelsAlone() {
        update(DynamicEntities.Mode.REPLACE, "mocha");
        update(DynamicEntities.Mode.CLEAR);

        assertThat(onTheMenu()).containsExactly("latte");
    }

    @Test
    void entitiesLastThirtyMinutes() {
        update(DynamicEntities.Mode.REPLACE, "mocha");

        chat.now = Chat.START.plusMinutes(29);
        assertThat(onTheMenu()).contains("mocha");
        chat.now = Chat.START.plusMinutes(30);
        assertThat(onTheMenu()).containsExactly("latte");
    }

    @Test
    void tooManyAreRefusedWithTheLimit() {
        update(DynamicEntities.Mode.REPLACE, "a", "b");

        assertThat(update(DynamicEntities.Mode.MERGE, "c", "d")).contains("4 dynamic entities, and the limit is 3");
        assertThat(update(DynamicEntities.Mode.REPLACE, "x".repeat(300))).contains("the limit is 200");
    }

    private String update(DynamicEntities.Mode mode, String... drinks) {
        updates.add(new DynamicEntities(
                mode,
                Map.of(
                        "Drink",
                        Stream.of(drinks)
                                .map(drink -> new DynamicEntities.Entry(drink, null, List.of()))
                                .toList())));
        return chat.send(Intent.of("Hours"));
    }

    private List<String> onTheMenu() {
        return Stream.of("latte", "mocha", "cortado")
                .filter(drink -> {
                    chat.send(Intent.of("Hours"));
                    return chat.send(new Input.Text("i want a " + drink)).startsWith("Which size");
                })
                .toList();
    }
}
