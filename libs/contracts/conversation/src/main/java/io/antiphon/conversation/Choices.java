package io.antiphon.conversation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list of items for the user to choose from. When the user chooses, the skill gets the event {@value #SELECTED} with
 * the item's {@code key} in its payload.
 *
 * <pre>{@code
 * Reply.ask("Which one?").with(new Choices(Choices.Style.LIST, "Teas", List.of(Choices.Item.of("T1", "Sencha"))));
 * }</pre>
 */
public record Choices(Style style, String title, List<Item> items) implements Attachment {

    public static final String SELECTED = "selected";

    /** How a screen shows the items. */
    public enum Style {
        LIST,
        CAROUSEL
    }

    /**
     * An item that the user can choose.
     *
     * @param key identifies the item in the {@value #SELECTED} event
     * @param synonyms what users may say to choose the item, in addition to its title and its number
     */
    public record Item(
            String key,
            String title,
            String text,
            @Nullable String imageUrl,
            @Nullable String url,
            List<String> synonyms) {

        public Item {
            synonyms = List.copyOf(synonyms);
        }

        public static Item of(String key, String title) {
            return new Item(key, title, "", null, null, List.of());
        }
    }

    public Choices {
        items = List.copyOf(items);
    }
}
