package io.antiphon.dialog.skill;

import io.antiphon.messaging.UnitOfWork;
import io.antiphon.sdk.Data;
import java.util.TreeMap;
import java.util.TreeSet;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Stores the data that all users of a skill share. Each value has its own row, so concurrent turns seldom write the
 * same row.
 */
@Component
public class SharedSkillDataRepository {

    private static final String UPSERT =
            "insert into skill_data (skill_pk, name, value) select pk, ?, ?::json from skills where pk = ? for key share on conflict (skill_pk, name) do update set value = ";

    private final JdbcClient jdbc;

    SharedSkillDataRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public ObjectNode load(SkillRevision skill) {
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        jdbc.sql("select name, value from skill_data where skill_pk = ?")
                .param(skill.pk())
                .query(row -> {
                    values.set(row.getString(1), JsonMapper.shared().readTree(row.getString(2)));
                });
        return values;
    }

    public void save(SkillRevision skill, Data data, UnitOfWork work) {
        for (String name : new TreeSet<>(data.replaced())) {
            data.json(name)
                    .ifPresentOrElse(
                            value -> work.write(UPSERT + "excluded.value", name, value.toString(), skill.pk()),
                            () -> work.write(
                                    "delete from skill_data where skill_pk = ? and name = ?", skill.pk(), name));
        }
        new TreeMap<>(data.additions())
                .forEach((name, amount) -> work.write(
                        UPSERT
                                + "to_json(excluded.value::text::numeric + case json_typeof(skill_data.value) when 'number' then skill_data.value::text::numeric else 0 end)",
                        name,
                        amount.toPlainString(),
                        skill.pk()));
    }
}
