package io.antiphon.conversation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Things to choose from. The choice comes back as the event {@value #SELECTED}, with the item's {@code key} as payload.
 *
 * <pre>{@code
 * Reply.ask("Which one?").with(new Choices(Choices.Style.LIST, "Teas", List.of(Choices.Item.of("T1", "Sencha"))));
 * }</pre>
 */
public record Choices(Style style, String title, List<Item> items) implements Attachment {

    public static final String SELECTED = "selected";

    public enum Style {
        LIST,
        CAROUSEL
    }

    /**
     * One of them.
     *
     * @param synonyms what users may say for it, beside its title and its number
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
