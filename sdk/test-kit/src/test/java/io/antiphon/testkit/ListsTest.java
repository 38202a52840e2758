package io.antiphon.testkit;

import static io.antiphon.testkit.TestProjects.play;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.conversation.Reply;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.sdk.FromSlot;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.HouseholdList;
import io.antiphon.sdk.Lists;
import io.antiphon.sdk.On;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListsTest {
    @TempDir
    private Path folder;

    @Handlers
    static class Planning {
        @On("Order")
        Reply order(@FromSlot String tea, Lists lists) {
            lists.named("Party").add(tea);
            return Reply.ask(lists.names() + " " + lists.named("PARTY").items() + "?");
        }
    }

    @Test
    void exampleAsksForBothPermissionsAtOnceAndKeepsTheList() {
        TestUser user =
                play(TestSkill.in("../../examples/shopping-list").start().newUser(), """
    we need oat milk  > Do you allow Shopping List to read your lists and change your lists?
    yes               > I added oat milk. ~
    add bread         > I added bread. ~
    what do we need   > You need bread and oat milk. ~
    I bought Bread    > Crossed off. ~
    I bought cheese   > I did not find cheese on the list. ~
    """);
        assertThat(user.lists().shopping().completed()).containsExactly("bread");

        play(user, """
    add eggs                   > I added eggs. ~
    remove eggs from the list  > Removed. ~
    what do we need            > You need oat milk. ~
    I got the oat milk         > Crossed off. ~
    """);
        play(user, "clear the list > The list is empty now. ~\nread the list > The list is empty. ~");
        assertThat(user.lists().shopping().completed()).isEmpty();
    }

    @Test
    void namedListIsMadeWithItsFirstItem() {
        TestUser user = TestProjects.in(folder)
                .with(Planning.class)
                .start()
                .newUser()
                .granting(ListApiCall.READ, ListApiCall.WRITE);

        assertThat(user.say("order 2 sencha").text()).isEqualTo("[Party] [sencha]?");
    }

    @Test
    void nameThatIsNotFilledIsNotTheShoppingList() {
        TestUser user = TestProjects.userOf(folder, "on: {Order: {list: {name: '{{slots.tea}}', clear: true}}}")
                .granting(ListApiCall.READ, ListApiCall.WRITE);
        user.lists().shopping().add("milk");

        assertThatThrownBy(() -> user.say("order")).hasMessageContaining("name is blank");
        assertThat(user.lists().shopping().items()).containsExactly("milk");
    }

    @Test
    void itemIsFoundBeyondTheFirstPage() {
        HouseholdList list =
                TestProjects.userOf(folder, "on: {Menu: Hi there}").lists().toDo();
        IntStream.range(0, 250).forEach(i -> list.add("task " + i));

        assertThat(list.complete("TASK 0") && list.remove("task 0")).isTrue();
        assertThat(list.items()).hasSize(249).startsWith("task 249").endsWith("task 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en | eggs      | the eggs
            en | some eggs | The Eggs
            de | Eier      | die Eier
            fr | eau       | l'eau
            fr | du lait   | le lait
            es | huevos    | los huevos
            it | uova      | le uova
            pt | ovos      | os ovos
            """)
    void itemIsFoundWithAnotherArticle(String language, String item, String words) {
        HouseholdList list = TestProjects.userOf(folder, "on: {Menu: Hi there}")
                .speaking(language)
                .lists()
                .shopping();
        list.add(item);

        assertThat(list.complete(words)).isTrue();
    }

    @Test
    void itemWithTheSameTextIsPreferred() {
        HouseholdList list =
                TestProjects.userOf(folder, "on: {Menu: Hi there}").lists().shopping();
        List.of("The Times", "Times", "pples").forEach(list::add);

        assertThat(list.remove("the times")).isTrue();
        assertThat(list.remove("apples")).isFalse();
        assertThat(list.items()).containsExactly("pples", "Times");
    }

    @Test
    void permissionCanBeGrantedUnderItsOlderName() {
        TestUser user = TestProjects.in(folder)
                .with(Planning.class)
                .start()
                .newUser()
                .granting("read::alexa:household:list", "write::alexa:household:list");

        assertThat(user.say("order 2 sencha").text()).isEqualTo("[Party] [sencha]?");
    }
}
