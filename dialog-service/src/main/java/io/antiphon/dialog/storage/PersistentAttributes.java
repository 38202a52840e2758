package io.antiphon.dialog.storage;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.storage.dynamodb.DynamoDbTable;
import io.antiphon.storage.s3.ObjectStore;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.node.ObjectNode;

/**
 * A skill's persistent attributes, stored in one member of a user's data. The Node host replaces the ASK SDK's DynamoDB
 * and S3 persistence adapters with its own adapters, which store such records.
 *
 * <p>The member is named {@code KIND[:NAME][/PREFIX][#KEY]}. Without a name, the record belongs to the table or bucket
 * of an Alexa-hosted skill. Without a key, its key is the user's id.
 *
 * @param userId the user's id as the platform stores it
 * @param knownAs the id by which the skill knows the user
 */
record PersistentAttributes(String userId, String knownAs, String member, ObjectNode attributes) {

    static final String DYNAMODB = "dynamodb";
    static final String S3_KIND = "s3";

    private static final Pattern MEMBER =
            Pattern.compile("(dynamodb|s3)(?::([^/#]+))?(?:/([^#]+))?(?:#(.+))?", Pattern.DOTALL);

    /** Returns the item's or the object's key, if the record belongs to the given table or bucket. */
    Optional<String> keyIn(String kind, String name) {
        Matcher parts = MEMBER.matcher(member);
        String hosted = kind.equals(DYNAMODB) ? DynamoDbTable.HOSTED : ObjectStore.HOSTED_BUCKET;
        if (!parts.matches()
                || !parts.group(1).equals(kind)
                || !requireNonNullElse(parts.group(2), hosted).equals(name)) {
            return Optional.empty();
        }
        return Optional.of(
                (parts.group(3) == null ? "" : parts.group(3) + "/") + requireNonNullElse(parts.group(4), knownAs));
    }
}
