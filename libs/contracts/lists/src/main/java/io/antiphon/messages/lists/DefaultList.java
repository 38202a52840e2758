package io.antiphon.messages.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Optional;
import java.util.stream.Stream;

/** The two lists that every household has. As on Alexa, a skill recognises them by decoding their base64 ids. */
public enum DefaultList {
    SHOPPING("-SHOPPING_ITEM", "Alexa shopping list"),
    TO_DO("-TASK", "Alexa to-do list");

    /** With this length and either suffix, the base64 id needs no padding. */
    private static final int HASH_PREFIX_LENGTH = 31;

    private final String idSuffix;
    private final String title;

    DefaultList(String ending, String title) {
        this.idSuffix = ending;
        this.title = title;
    }

    public static Optional<DefaultList> fromListId(String listId) {
        try {
            String decoded = new String(Base64.getDecoder().decode(listId), UTF_8);
            return Stream.of(values())
                    .filter(each -> decoded.endsWith(each.idSuffix))
                    .findFirst();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    /** The hash is the household's, in at least 31 hexadecimal digits. */
    public String id(String hash) {
        return Base64.getEncoder().encodeToString((hash.substring(0, HASH_PREFIX_LENGTH) + idSuffix).getBytes(UTF_8));
    }

    public String title() {
        return title;
    }
}
