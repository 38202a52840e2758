package io.antiphon.lists.household;

import io.antiphon.listsapi.ListEntry;
import io.antiphon.listsapi.ListEntryContent;
import io.antiphon.listsapi.ListStore;
import io.antiphon.messages.HouseholdRef;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The lists and items of one household in the database. {@link HouseholdRepository} creates an instance for each
 * request.
 */
public final class ListEntryRepository implements ListStore {
    private static final String SAVE = """
    insert into entries values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict (household_pk, id) do update set
        (list_id, text, done, version, list_version, text_version, done_version, updated, client_id, change_id, seq, deleted) =
        (excluded.list_id, excluded.text, excluded.done, excluded.version, excluded.list_version, excluded.text_version, excluded.done_version,
         excluded.updated, excluded.client_id, excluded.change_id, excluded.seq, excluded.deleted)""";

    private final JdbcClient jdbc;
    private final long householdPk;
    private final HouseholdRef household;
    private long seq;
    private long items;

    ListEntryRepository(JdbcClient jdbc, HouseholdRef household, ResultSet row) throws SQLException {
        this.jdbc = jdbc;
        this.household = household;
        this.householdPk = row.getLong("pk");
        this.seq = row.getLong("seq");
        this.items = row.getLong("items");
    }

    public long householdPk() {
        return householdPk;
    }

    @Override
    public Optional<ListEntry> find(String id) {
        return id.indexOf('\0') >= 0
                ? Optional.empty()
                : select("id = ?", id).stream().findFirst();
    }

    @Override
    public List<ListEntry> lists() {
        return select("not deleted and list_id is null order by ordinal");
    }

    @Override
    public List<ListEntry> items(String listId, boolean done, @Nullable ItemPosition before, int limit) {
        return select(
                "not deleted and list_id = ? and done = ? and (created, ordinal) < (?::timestamptz, ?) order by created desc, ordinal desc limit "
                        + limit,
                listId,
                done,
                before == null ? "infinity" : before.created().toString(),
                before == null ? 0 : before.ordinal());
    }

    @Override
    public long countItems() {
        return items;
    }

    @Override
    public long sequence() {
        return seq;
    }

    @Override
    public boolean belongsToOtherHousehold(String listId) {
        return partnerHasList(jdbc, household, listId);
    }

    static boolean partnerHasList(JdbcClient jdbc, HouseholdRef household, String listId) {
        return listId.indexOf('\0') < 0
                && jdbc.sql(
                                "select exists (select from entries e join households h on h.pk = e.household_pk where e.id = ? and not deleted and list_id is null and h.partner_id = ?)")
                        .params(listId, household.partnerId())
                        .query(Boolean.class)
                        .single();
    }

    @Override
    public void save(@Nullable ListEntry before, ListEntry after) {
        ListEntryContent content = after.content();
        ListEntry.Versions versions = after.versions();
        ListEntry.Author author = after.author();
        seq++;
        if (!content.isList()) {
            items += (after.deleted() ? 0 : 1) - (before == null ? 0 : 1);
        }
        jdbc.sql(SAVE)
                .params(householdPk, after.id())
                .param(content.listId())
                .params(
                        content.text(),
                        content.done(),
                        versions.own(),
                        versions.list(),
                        versions.text(),
                        versions.done(),
                        Timestamp.from(after.created()),
                        after.ordinal(),
                        Timestamp.from(after.updated()))
                .param(author == null ? null : author.clientId())
                .param(author == null ? null : author.changeId())
                .params(seq, after.deleted())
                .update();
    }

    @Override
    public void markItemsDeleted(ListEntry list) {
        int deleted = jdbc.sql("""
    update entries e set deleted = true, text = '', done = false, version = version + 1, updated = :now, client_id = :client, change_id = null, seq = :seq + n
    from (select id, row_number() over () as n from entries where household_pk = :pk and list_id = :list and not deleted) numbered
    where e.household_pk = :pk and e.id = numbered.id""")
                .param("now", Timestamp.from(list.updated()))
                .param("client", list.author() == null ? null : list.author().clientId())
                .param("seq", seq)
                .param("pk", householdPk)
                .param("list", list.id())
                .update();
        seq += deleted;
        items -= deleted;
    }

    /**
     * Stores the sequence number and the item count. If anything has changed, marks the household's mirror as needing a
     * sync.
     */
    void flushCounters() {
        jdbc.sql(
                        "with h as (update households set seq = ?, items = ? where pk = ? and seq <> ? returning pk) update mirrors set wanted = true where household_pk in (select pk from h) and not wanted")
                .params(seq, items, householdPk, seq)
                .update();
    }

    public static ListEntry readEntry(ResultSet row) throws SQLException {
        String client = row.getString("client_id");
        return new ListEntry(
                row.getString("id"),
                readContent(row),
                row.getBoolean("deleted"),
                new ListEntry.Versions(
                        row.getLong("version"),
                        row.getLong("list_version"),
                        row.getLong("text_version"),
                        row.getLong("done_version")),
                row.getTimestamp("created").toInstant(),
                row.getLong("ordinal"),
                row.getTimestamp("updated").toInstant(),
                client == null ? null : new ListEntry.Author(client, row.getString("change_id")));
    }

    public static ListEntryContent readContent(ResultSet row) throws SQLException {
        return new ListEntryContent(row.getString("list_id"), row.getString("text"), row.getBoolean("done"));
    }

    private List<ListEntry> select(String condition, Object... values) {
        return jdbc.sql("select * from entries where household_pk = ? and " + condition)
                .param(householdPk)
                .params(values)
                .query((row, n) -> readEntry(row))
                .list();
    }
}
