package io.antiphon.dialog.storage;

import io.antiphon.storage.StorageUserIds;
import io.antiphon.storage.s3.ObjectStore;
import io.antiphon.storage.value.AttributeValues;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Exports and erases the items and objects that are keyed by a user's id. */
@Component
public class StorageExportErasureRepository {

    private static final String CANDIDATES = """
            select id, key_texts, owner from storage_entries
            where skill_pk = ? and exists (select from unnest(key_texts) key_text, unnest(?::text[]) user_id where strpos(key_text, user_id) > 0)
            order by id""";

    /** The whole export is held in memory, so objects beyond this many bytes are listed without their content. */
    private static final long MAX_EXPORTED_CONTENT = 32 << 20;

    private final JdbcClient jdbc;

    StorageExportErasureRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public ObjectNode export(long skillPk, String userId) {
        ObjectNode export = AttributeValues.object();
        ArrayNode items = export.putArray("items");
        ArrayNode objects = export.putArray("objects");
        jdbc.sql("""
                select container, summary, case when summary is null or sum(size) over (order by id) <= ? then content end as content
                from storage_entries where id = any (?) order by id""")
                .params(MAX_EXPORTED_CONTENT, owned(skillPk, userId).toArray(Long[]::new))
                .query(row -> {
                    String container = row.getString("container");
                    String name = container.substring(container.indexOf(':') + 1);
                    byte[] content = row.getBytes("content");
                    if (container.startsWith(StorageEntry.BUCKET)) {
                        ObjectStore.Summary object =
                                JsonMapper.shared().readValue(row.getString("summary"), ObjectStore.Summary.class);
                        objects.addObject()
                                .put("bucket", name)
                                .put("key", object.key())
                                .put("contentType", object.headers().get("content-type"))
                                .put("size", object.size())
                                .put(
                                        "base64",
                                        content == null
                                                ? null
                                                : Base64.getEncoder().encodeToString(content));
                    } else {
                        items.addObject().put("table", name).set("item", StorageEntry.readItem(content));
                    }
                });
        return export;
    }

    /** Call this in the transaction of the erasure, before the user's data and identities are deleted. */
    public void erase(long skillPk, String userId) {
        var entries = new StorageEntryRepository(jdbc, skillPk);
        entries.lock();
        entries.deleteByIds(owned(skillPk, userId));
        entries.saveUsage(Long.MAX_VALUE);
    }

    StorageUserIds idsOf(long skillPk, String userId) {
        List<String> identities = jdbc.sql(
                        "select i.identity from identities i join skills s using (partner_id) where s.pk = ? and i.user_id = ?")
                .params(skillPk, userId)
                .query((row, n) -> row.getString(1))
                .list();
        return StorageUserIds.of(
                Stream.concat(Stream.of(userId), identities.stream()).toList());
    }

    private List<Long> owned(long skillPk, String userId) {
        StorageUserIds ids = idsOf(skillPk, userId);
        var owned = new ArrayList<Long>();
        jdbc.sql(CANDIDATES).params(skillPk, StorageEntry.storable(ids.all())).query(row -> {
            if (ids.owns(List.of((String[]) row.getArray("key_texts").getArray()), row.getString("owner"))) {
                owned.add(row.getLong("id"));
            }
        });
        return owned;
    }
}
