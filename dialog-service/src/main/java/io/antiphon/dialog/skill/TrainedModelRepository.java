package io.antiphon.dialog.skill;

import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.sentencemodels.SentenceEncoder;
import io.antiphon.understanding.LanguageUnderstander;
import java.util.Locale;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Stores a skill's trained language models, so that other instances and later starts do not train them again. Each
 * sentence encoder has rows of its own.
 */
@Component
class TrainedModelRepository {

    private final JdbcClient jdbc;

    TrainedModelRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * Restores the stored model if it still fits the interaction model, or else trains and stores a new model.
     *
     * @param suffix added to the locale's tag in the key, to separate the model for ACDL dialogs from the main model
     */
    LanguageUnderstander loadOrTrain(
            long skillPk, InteractionModel model, Locale locale, String suffix, SentenceEncoder encoder) {
        String tag = locale.toLanguageTag() + suffix;
        // A locale without a stored model tries that of another locale of the same language, because skills often
        // use one model for all English locales.
        byte[] stored = jdbc.sql("""
                        select weights from trained_models where skill_pk = ? and encoder = ? and split_part(locale, '-', 1) = ?
                        order by locale = ? desc, substr(locale, 6) = ? desc limit 1""")
                .params(skillPk, encoder.id(), locale.getLanguage(), tag, suffix)
                .query((row, n) -> row.getBytes(1))
                .optional()
                .orElse(new byte[0]);
        LanguageUnderstander understander = LanguageUnderstander.restore(model, locale, encoder, stored);
        if (!understander.wasRestored()) {
            jdbc.sql("""
                    insert into trained_models (skill_pk, locale, encoder, weights) select pk, ?, ?, ? from skills where pk = ? for key share
                    on conflict (skill_pk, locale, encoder) do update set weights = excluded.weights""")
                    .params(tag, encoder.id(), understander.toBytes(), skillPk)
                    .update();
        }
        return understander;
    }
}
