package io.antiphon.dialog.user;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messaging.UnitOfWork;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Where users last talked to a skill, on each channel that can write to them unasked. */
@Component
public class ChannelAddressRepository {

    private final JdbcClient jdbc;

    ChannelAddressRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void save(UserState state, String channel, EncryptedText address, UnitOfWork work) {
        work.writeGuarded(
                """
                insert into addresses (skill_pk, user_id, channel, address) select pk, ?, ?, ? from skills where pk = ? and not is_linked(partner_id, ?) for key share
                on conflict (skill_pk, user_id, channel) do update set address = excluded.address""",
                state.user().userId(),
                channel,
                address.text(),
                state.skill().pk(),
                state.user().userId());
    }

    /** By channel. */
    Map<String, EncryptedText> findByUser(UserState state) {
        return jdbc
                .sql("select channel, address from addresses where skill_pk = ? and user_id = ?")
                .params(state.skill().pk(), state.user().userId())
                .query((row, n) -> Map.entry(row.getString(1), new EncryptedText(row.getString(2))))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
