package io.antiphon.dialog.skill;

import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.LanguageUnderstander;
import java.util.Locale;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Trains a skill's models, or takes what an earlier training stored. */
@Component
class TrainedModelRepository {

    private final JdbcClient jdbc;

    TrainedModelRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** @param suffix of the locale's tag, which tells a skill's second model from its first */
    LanguageUnderstander loadOrTrain(long skillPk, InteractionModel model, Locale locale, String suffix) {
        String tag = locale.toLanguageTag() + suffix;
        // A locale that is new takes a sibling's, as skills often have one model for every kind of English.
        byte[] stored = jdbc.sql(
                        "select learnt from learnt_models where skill_pk = ? and split_part(locale, '-', 1) = ? order by locale = ? desc, substr(locale, 6) = ? desc limit 1")
                .params(skillPk, locale.getLanguage(), tag, suffix)
                .query((row, n) -> row.getBytes(1))
                .optional()
                .orElse(new byte[0]);
        LanguageUnderstander understander = LanguageUnderstander.restore(model, locale, stored);
        if (!understander.wasRestored()) {
            jdbc.sql("""
                    insert into learnt_models (skill_pk, locale, learnt) select pk, ?, ? from skills where pk = ? for key share
                    on conflict (skill_pk, locale) do update set learnt = excluded.learnt""").params(tag, understander.toBytes(), skillPk).update();
        }
        return understander;
    }
}
