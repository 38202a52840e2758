package io.antiphon.storage;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the ids by which a skill may know one user, and the rules that decide which storage keys belong to that user.
 *
 * <p>A short id such as "1" can also occur by chance in the keys of shared data. Such a match counts only if the user
 * is the entry's owner, which means that the entry was created during one of that user's requests.
 */
public record StorageUserIds(List<String> all) {

    /** The platform's prefix for users of the real Alexa. Skills see the id without it. */
    public static final String ALEXA_PREFIX = "alexa:";

    public static final StorageUserIds NOBODY = new StorageUserIds(List.of());

    private static final int MIN_DISTINCTIVE_LENGTH = 8;

    /** Takes the user's id and their linked identities, as the platform stores them. */
    public static StorageUserIds of(Collection<String> stored) {
        return new StorageUserIds(stored.stream()
                .flatMap(id -> Stream.of(id, toSkillUserId(id)))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList());
    }

    public static String toSkillUserId(String userId) {
        return userId.startsWith(ALEXA_PREFIX) ? userId.substring(ALEXA_PREFIX.length()) : userId;
    }

    /** Returns the owner of an entry that this user creates. */
    public @Nullable String ownerOfNew(List<String> keys) {
        return all.stream().filter(id -> occursIn(keys, id)).findFirst().orElse(null);
    }

    /**
     * Returns the owner of an entry after this user has changed it. A key such as "level-1" that several users write to
     * has no owner.
     */
    public @Nullable String ownerOfChanged(List<String> keys, @Nullable String owner) {
        if (owner == null || all.isEmpty() || all.contains(owner)) {
            return owner;
        }
        return isDistinctive(owner) || keys.contains(owner) ? owner : null;
    }

    /** Returns whether an entry with these keys and this owner is exported and erased with the user. */
    public boolean owns(List<String> keys, @Nullable String owner) {
        boolean created = owner != null && all.contains(owner);
        for (String id : all) {
            // One id can contain another. The key "ann.lee@example.com" must not be matched to the user
            // "lee@example.com".
            boolean partOfOwnersId = !created && owner != null && owner.contains(id);
            boolean isWholeKey = keys.contains(id) && !id.chars().allMatch(Character::isDigit);
            if (occursIn(keys, id) && !partOfOwnersId && (created || isWholeKey || isDistinctive(id))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isDistinctive(String id) {
        return id.length() >= MIN_DISTINCTIVE_LENGTH;
    }

    private static boolean occursIn(List<String> keys, String id) {
        Pattern delimited = Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(id) + "(?![\\p{L}\\p{N}])");
        return keys.stream().anyMatch(delimited.asPredicate());
    }
}
