package io.antiphon.dialog.user;

import io.antiphon.messages.UserRef;
import io.antiphon.messaging.AdvisoryLocks;
import io.antiphon.messaging.UnitOfWork;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores which of a partner's users each identity is linked to. An identity is a channel's id for a user. */
@Component
public class IdentityRepository {

    private final JdbcClient jdbc;

    IdentityRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * Locks the identity until the transaction ends. A turn's inserts take the same lock in the SQL function
     * {@code is_linked}, so each insert either is visible to this transaction or is rejected after it.
     */
    public void lock(UserRef identity) {
        AdvisoryLocks.exclusive(jdbc, "identities", identity.skill().partnerId() + "/" + identity.userId());
    }

    public void link(UserRef identity, UserRef user) {
        jdbc.sql("insert into identities (partner_id, identity, user_id) values (?, ?, ?) on conflict do nothing")
                .params(user.skill().partnerId(), identity.userId(), user.userId())
                .update();
    }

    /**
     * Removes the link, and also the user's addresses on the identity's channel, because they may lead to that
     * identity. If the user has another identity on that channel, its next turn stores its address again.
     */
    public void unlink(UserRef identity, UserRef user, UnitOfWork work) {
        work.write("""
                with unlinked as (delete from identities where partner_id = ? and identity = ? and user_id = ? returning *)
                delete from addresses a using unlinked u, skills s
                where s.partner_id = u.partner_id and (a.skill_pk, a.user_id, a.channel) = (s.pk, u.user_id, split_part(u.identity, ':', 1))""", user.skill().partnerId(), identity.userId(), user.userId());
    }

    public List<String> findByUser(UserRef user) {
        return jdbc.sql("select identity from identities where partner_id = ? and user_id = ? order by identity")
                .params(user.skill().partnerId(), user.userId())
                .query((row, n) -> row.getString(1))
                .list();
    }

    /** Maps each id to the user that it is linked to, or to itself if it is not linked. */
    public Map<String, String> resolveUserIds(String partnerId, Collection<String> ids) {
        var userIds = new HashMap<String, String>();
        ids.forEach(id -> userIds.put(id, id));
        jdbc.sql("select identity, user_id from identities where partner_id = ? and identity = any (?)")
                .params(partnerId, ids.toArray(String[]::new))
                .query(row -> {
                    userIds.put(row.getString(1), row.getString(2));
                });
        return userIds;
    }
}
