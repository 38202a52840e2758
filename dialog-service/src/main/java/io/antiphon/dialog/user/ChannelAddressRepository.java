package io.antiphon.dialog.user;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messaging.UnitOfWork;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores the address from which a user last talked to a skill, for each channel that can push messages to the user. */
@Component
public class ChannelAddressRepository {

    private final JdbcClient jdbc;

    ChannelAddressRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void save(UserState user, String channel, EncryptedText address, UnitOfWork work) {
        work.writeGuarded(
                """
                insert into addresses (skill_pk, user_id, channel, address) select pk, ?, ?, ? from skills where pk = ? and not is_linked(partner_id, ?) for key share
                on conflict (skill_pk, user_id, channel) do update set address = excluded.address""",
                user.user().userId(),
                channel,
                address.text(),
                user.skill().pk(),
                user.user().userId());
    }

    /** Returns the user's addresses by channel name. */
    public Map<String, EncryptedText> findByUser(UserState user) {
        return jdbc
                .sql("select channel, address from addresses where skill_pk = ? and user_id = ?")
                .params(user.skill().pk(), user.user().userId())
                .query((row, n) -> Map.entry(row.getString(1), new EncryptedText(row.getString(2))))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Moves one user's addresses to another user. They replace the target's addresses on the same channels. */
    public void move(UserState source, UserState target) {
        jdbc.sql("""
                with moved as (delete from addresses where skill_pk = :skill and user_id = :from returning *)
                insert into addresses (skill_pk, user_id, channel, address) select skill_pk, :to, channel, address from moved
                on conflict (skill_pk, user_id, channel) do update set address = excluded.address""")
                .param("skill", source.skill().pk())
                .param("from", source.user().userId())
                .param("to", target.user().userId())
                .update();
    }

    public void delete(UserState user) {
        jdbc.sql("delete from addresses where skill_pk = ? and user_id = ?")
                .params(user.skill().pk(), user.user().userId())
                .update();
    }
}
