package io.antiphon.dialog.skill;

import io.antiphon.dialog.storage.MediaFileRepository;
import io.antiphon.secrets.Encryptor;
import io.antiphon.skillpackage.files.SkillFiles;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores the packages of each skill's latest versions, and the replies that override those in the package. */
@Component
class SkillPackageRepository {

    private static final int VERSIONS_KEPT = 10;

    private final JdbcClient jdbc;
    private final MediaFileRepository media;
    private final Encryptor encryptor;

    SkillPackageRepository(JdbcClient jdbc, MediaFileRepository media, Encryptor encryptor) {
        this.jdbc = jdbc;
        this.media = media;
        this.encryptor = encryptor;
    }

    /**
     * Encrypts the zip, because it may contain an API key. Media files are stored separately, for the latest version
     * only.
     */
    void add(long skillPk, int version, SkillFiles files) {
        media.replace(skillPk, files.media());
        jdbc.sql("insert into skill_versions (skill_pk, version, package) values (?, ?, ?)")
                .params(skillPk, version, encryptor.encrypt(files.withoutMedia().toZip()))
                .update();
        jdbc.sql("delete from skill_versions where skill_pk = ? and version <= ?")
                .params(skillPk, version - VERSIONS_KEPT)
                .update();
    }

    Optional<byte[]> find(PublishedSkill skill) {
        return jdbc.sql("select package from skill_versions where skill_pk = ? and version = ?")
                .params(skill.revision().pk(), skill.summary().version())
                .query((row, n) -> row.getBytes(1))
                .optional();
    }

    Map<Locale, String> changedReplies(PublishedSkill skill) {
        var replies = new LinkedHashMap<Locale, String>();
        jdbc.sql("select locale, views from changed_replies where skill_pk = ? order by locale")
                .param(skill.revision().pk())
                .query(row -> {
                    replies.put(Locale.forLanguageTag(row.getString(1)), row.getString(2));
                });
        return replies;
    }

    /**
     * Also increases the skill's revision, so that every instance reloads the skill. Null removes the locale's
     * overrides.
     */
    void changeReplies(PublishedSkill skill, Locale locale, @Nullable String json) {
        long pk = skill.revision().pk();
        jdbc.sql("update skills set revision = revision + 1 where pk = ?")
                .param(pk)
                .update();
        jdbc.sql("delete from changed_replies where skill_pk = ? and locale = ?")
                .params(pk, locale.toLanguageTag())
                .update();
        if (json != null) {
            jdbc.sql("insert into changed_replies (skill_pk, locale, views) values (?, ?, ?)")
                    .params(pk, locale.toLanguageTag(), json)
                    .update();
        }
    }
}
