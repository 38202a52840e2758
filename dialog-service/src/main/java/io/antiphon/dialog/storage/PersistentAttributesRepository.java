package io.antiphon.dialog.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.StorageUserIds;
import io.antiphon.storage.dynamodb.DynamoDbTable;
import io.antiphon.storage.s3.ObjectStore;
import io.antiphon.storage.value.AttributeValues;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Reads and changes the {@link PersistentAttributes}s in users' data. Each storage request gets its own instance. */
final class PersistentAttributesRepository {

    /** The JSON is searched as text, because Postgres cannot parse a value that contains an escaped NUL. */
    private static final String WITH_KIND =
            "select user_id, data from user_data where skill_pk = ? and strpos(data::text, ?) > 0";

    private static final String LINKED_USERS =
            "select i.user_id, i.identity from identities i join skills s using (partner_id) where s.pk = ? and i.identity = any (?)";
    private static final int MAX_SEGMENTS = 20;

    private final JdbcClient jdbc;
    private final StorageRequestContext caller;
    private final boolean writing;
    private final Map<PersistentAttributes, Optional<JsonNode>> changes = new LinkedHashMap<>();

    PersistentAttributesRepository(JdbcClient jdbc, StorageRequestContext caller, boolean writing) {
        this.jdbc = jdbc;
        this.caller = caller;
        this.writing = writing;
    }

    /**
     * Finds the record with this key. If the key is not derived from the user's id, the record is found only during a
     * request of the user who owns it.
     */
    Optional<PersistentAttributes> find(String kind, String name, String key) {
        Map<String, String> candidates = candidates(key);
        var data = new HashMap<String, ObjectNode>();
        jdbc.sql(WITH_KIND + " and user_id = any (?)" + (writing ? " order by user_id for update" : ""))
                .params(caller.skillPk(), '"' + kind, StorageEntry.storable(List.copyOf(candidates.keySet())))
                .query(row -> {
                    data.put(row.getString(1), parse(row.getString(2)));
                });
        return candidates.entrySet().stream()
                .sorted(Comparator.comparing(user -> !user.getKey().equals(caller.userId())))
                .flatMap(user -> records(
                        user.getKey(), user.getValue(), data.getOrDefault(user.getKey(), AttributeValues.object())))
                .filter(found -> found.keyIn(kind, name).filter(key::equals).isPresent())
                .findFirst();
    }

    /** Passes each record of a table or a bucket to the action, with its key and in no particular order. */
    void forEach(String kind, String name, BiConsumer<String, PersistentAttributes> action) {
        BiConsumer<String, ObjectNode> visit = (user, data) -> records(user, StorageUserIds.toSkillUserId(user), data)
                .forEach(each -> each.keyIn(kind, name).ifPresent(key -> action.accept(key, each)));
        boolean hosted = name.equals(DynamoDbTable.HOSTED) || name.equals(ObjectStore.HOSTED_BUCKET);
        String self = caller.userId();
        if (self != null) {
            visit.accept(self, stored(self).orElseGet(AttributeValues::object));
        }
        jdbc.sql(WITH_KIND)
                .params(caller.skillPk(), '"' + kind + (hosted ? "" : ":" + name))
                .withFetchSize(100)
                .query(row -> {
                    if (!row.getString(1).equals(self)) {
                        visit.accept(row.getString(1), parse(row.getString(2)));
                    }
                });
    }

    /** Replaces the record's attributes in the user's data, or removes the record if they are null. */
    void write(PersistentAttributes target, @Nullable JsonNode attributes) {
        Optional<ObjectNode> stored = stored(target.userId());
        ObjectNode data = stored.orElseGet(AttributeValues::object);
        if (attributes == null) {
            data.remove(target.member());
        } else {
            caller.sizeError().apply(data.set(target.member(), attributes)).ifPresent(error -> {
                throw new AwsException(400, "StorageLimitExceeded", "This record is a part of a user's data. " + error);
            });
        }
        // A record that only a running turn has saved is stored when that turn commits.
        if (stored.isPresent()) {
            jdbc.sql("update user_data set data = ?::json where skill_pk = ? and user_id = ?")
                    .params(
                            new String(JsonMapper.shared().writeValueAsBytes(data), UTF_8),
                            caller.skillPk(),
                            target.userId())
                    .update();
        }
        changes.remove(target);
        changes.put(target, Optional.ofNullable(attributes));
    }

    /**
     * Call this last in the transaction. The caller's own turn receives the changes, so it can still commit. Otherwise
     * the row gets a new revision, so that a turn that has read the old data cannot write it back.
     */
    void syncWithRunningTurns() {
        changes.forEach((changed, attributes) -> {
            StagedUserData turn = turnOf(changed.userId());
            if (turn == null || !turn.adoptStored(changed.member(), attributes.orElse(null))) {
                jdbc.sql("update user_data set revision = ? where skill_pk = ? and user_id = ?")
                        .params(ThreadLocalRandom.current().nextLong(), caller.skillPk(), changed.userId())
                        .update();
            }
        });
    }

    /**
     * Returns the users who could have a record with this key. Each stored user id maps to the id that is in the key.
     */
    private Map<String, String> candidates(String key) {
        var users = new LinkedHashMap<String, String>();
        int start = 0;
        do {
            String id = key.substring(start);
            users.put(id, id);
            users.put(StorageUserIds.ALEXA_PREFIX + id, id);
            start = key.indexOf('/', start) + 1;
        } while (start > 0 && users.size() < 2 * MAX_SEGMENTS);
        jdbc.sql(LINKED_USERS)
                .params(caller.skillPk(), StorageEntry.storable(List.copyOf(users.keySet())))
                .query(row -> {
                    users.putIfAbsent(row.getString(1), users.getOrDefault(row.getString(2), row.getString(2)));
                });
        if (caller.userId() != null) {
            users.putIfAbsent(caller.userId(), StorageUserIds.toSkillUserId(caller.userId()));
        }
        return users;
    }

    private Stream<PersistentAttributes> records(String userId, String knownAs, ObjectNode stored) {
        StagedUserData turn = turnOf(userId);
        return (turn == null ? stored : turn.withStagedChanges(stored))
                .propertyStream()
                .filter(member -> member.getValue().isObject())
                .map(member ->
                        new PersistentAttributes(userId, knownAs, member.getKey(), (ObjectNode) member.getValue()));
    }

    private Optional<ObjectNode> stored(String userId) {
        return jdbc.sql("select data from user_data where skill_pk = ? and user_id = ?"
                        + (writing ? " for update" : ""))
                .params(caller.skillPk(), userId)
                .query((row, n) -> parse(row.getString(1)))
                .optional();
    }

    private @Nullable StagedUserData turnOf(String userId) {
        return userId.equals(caller.userId()) ? caller.turn() : null;
    }

    private static ObjectNode parse(String json) {
        return (ObjectNode) JsonMapper.shared().readTree(json);
    }
}
