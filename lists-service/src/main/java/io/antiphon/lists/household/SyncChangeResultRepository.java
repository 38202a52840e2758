package io.antiphon.lists.household;

import io.antiphon.clock.PlatformClock;
import io.antiphon.listsapi.SyncChangeResult;
import io.antiphon.messaging.ExpiredRowDeleter;
import io.antiphon.messaging.PostgresTextCodec;
import java.sql.Timestamp;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Stores the result of each change that a sync client has pushed, so that a repeated push has no second effect. */
@Component
class SyncChangeResultRepository {

    private final JdbcClient jdbc;
    private final ListProperties properties;
    private final PlatformClock clock;

    SyncChangeResultRepository(JdbcClient jdbc, ListProperties properties, PlatformClock clock) {
        this.jdbc = jdbc;
        this.properties = properties;
        this.clock = clock;
    }

    Optional<SyncChangeResult> find(long householdPk, String clientId, String changeId) {
        return jdbc.sql("select outcome from pushed_changes where household_pk = ? and client_id = ? and change_id = ?")
                .params(householdPk, clientId, changeId)
                .query((row, n) -> PostgresTextCodec.readJson(row, "outcome", SyncChangeResult.class))
                .optional();
    }

    void save(long householdPk, String clientId, String changeId, SyncChangeResult result) {
        jdbc.sql("insert into pushed_changes values (?, ?, ?, ?::json, ?)")
                .params(
                        householdPk,
                        clientId,
                        changeId,
                        JsonMapper.shared().writeValueAsString(result),
                        Timestamp.from(clock.now().plus(properties.retention())))
                .update();
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        ExpiredRowDeleter.delete(jdbc, clock.now(), "pushed_changes");
    }
}
