package io.antiphon.lists.mirror;

import io.antiphon.lists.household.ListEntryRepository;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.listsapi.ListEntryContent;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores the {@link MirrorEntryMapping}s of each mirror, and finds our changes that the remote does not have yet. */
@Component
class MirrorEntryMappingRepository {
    /** Selects our entries that are changed or deleted since both sides agreed, or that have no confirmed mapping. */
    private static final String UNSENT = """
    from entries e left join mirror_links l on l.mirror_pk = ? and l.id = e.id
    where e.household_pk = ? and case when l.id is null then not e.deleted
        else e.deleted or l.remote_id is null or (e.list_id, e.text, e.done) is distinct from (l.list_id, l.text, l.done) end""";

    private final JdbcClient jdbc;

    record UnsentChange(long seq, ListEntry entry) {}

    MirrorEntryMappingRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Optional<MirrorEntryMapping> findById(LeasedMirror mirror, String id) {
        return select(mirror, "id = ?", id).stream().findFirst();
    }

    Optional<MirrorEntryMapping> findByRemoteId(LeasedMirror mirror, String remoteList, String remoteId) {
        return select(mirror, "remote_list = ? and remote_id = ?", remoteList, remoteId).stream()
                .findFirst();
    }

    /**
     * Returns the mappings of a remote list's items. With an empty id, returns the mappings of the lists themselves.
     */
    List<MirrorEntryMapping> findInRemoteList(LeasedMirror mirror, String remoteList) {
        return select(mirror, "remote_list = ?", remoteList);
    }

    List<MirrorEntryMapping> findUnconfirmed(LeasedMirror mirror) {
        return select(mirror, "remote_id is null");
    }

    /** Returns the mappings of the items that the current round of reconciliation has not seen. */
    List<MirrorEntryMapping> findUnseenInRound(LeasedMirror mirror, String remoteList) {
        return select(
                mirror, "remote_list = ? and round < (select round from mirrors where pk = mirror_pk)", remoteList);
    }

    Optional<ListEntry> findLiveEntry(LeasedMirror mirror, String id) {
        return jdbc.sql("select * from entries where household_pk = ? and id = ? and not deleted")
                .params(mirror.householdPk(), id)
                .query((row, n) -> ListEntryRepository.readEntry(row))
                .optional();
    }

    /** Returns our oldest change that the remote does not have yet. */
    Optional<UnsentChange> findNextUnsent(LeasedMirror mirror) {
        return jdbc.sql("select e.* " + UNSENT
                        + " and e.seq > (select sent_seq from mirrors where pk = ?) order by e.seq limit 1")
                .params(mirror.pk(), mirror.householdPk(), mirror.pk())
                .query((row, n) -> new UnsentChange(row.getLong("seq"), ListEntryRepository.readEntry(row)))
                .optional();
    }

    /** Returns whether the list or one of its items has an unsent change other than a deletion. */
    boolean hasUnsent(LeasedMirror mirror, String listId) {
        return jdbc.sql("select exists (select " + UNSENT + " and not e.deleted and ? in (e.id, e.list_id))")
                .params(mirror.pk(), mirror.householdPk(), listId)
                .query(Boolean.class)
                .single();
    }

    void save(LeasedMirror mirror, MirrorEntryMapping mapping) {
        jdbc.sql("""
    insert into mirror_links select pk, ?, ?, ?, ?, ?, ?, ?, ?, ?, round from mirrors where pk = ? on conflict (mirror_pk, id) do update set
        (list_id, text, done, remote_list, remote_id, remote_version, sent_text, sent_done, round) =
        (excluded.list_id, excluded.text, excluded.done, excluded.remote_list, excluded.remote_id, excluded.remote_version,
                     excluded.sent_text, excluded.sent_done, excluded.round)""")
                .param(mapping.id())
                .param(mapping.agreed().listId())
                .params(mapping.agreed().text(), mapping.agreed().done(), mapping.remoteList())
                .param(mapping.remoteId())
                .param(mapping.remoteVersion())
                .param(mapping.sent() == null ? null : mapping.sent().text())
                .param(mapping.sent() != null && mapping.sent().done())
                .param(mirror.pk())
                .update();
    }

    /** Removing the mapping of a list also removes the mappings of its items. */
    void remove(LeasedMirror mirror, MirrorEntryMapping mapping) {
        jdbc.sql("delete from mirror_links where mirror_pk = ? and id = ?")
                .params(mirror.pk(), mapping.id())
                .update();
        if (mapping.agreed().isList() && mapping.remoteId() != null) {
            jdbc.sql("delete from mirror_links where mirror_pk = ? and remote_list = ?")
                    .params(mirror.pk(), mapping.remoteId())
                    .update();
        }
    }

    private List<MirrorEntryMapping> select(LeasedMirror mirror, String condition, Object... values) {
        return jdbc.sql("select * from mirror_links where mirror_pk = ? and " + condition)
                .param(mirror.pk())
                .params(values)
                .query((row, n) -> new MirrorEntryMapping(
                        row.getString("id"),
                        ListEntryRepository.readContent(row),
                        row.getString("remote_list"),
                        row.getString("remote_id"),
                        row.getLong("remote_version"),
                        row.getString("sent_text") == null
                                ? null
                                : new ListEntryContent(
                                        row.getString("list_id"),
                                        row.getString("sent_text"),
                                        row.getBoolean("sent_done"))))
                .list();
    }
}
