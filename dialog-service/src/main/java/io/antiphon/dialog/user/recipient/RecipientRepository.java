package io.antiphon.dialog.user.recipient;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.user.JsonColumnCodec;
import io.antiphon.dialog.user.SkillUsage;
import io.antiphon.dialog.user.UserProperties;
import io.antiphon.locales.Locales;
import io.antiphon.messages.dialog.NotificationRecipient;
import io.antiphon.messages.dialog.UserPreferences;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads a skill's users as recipients of notifications, with their consent, locale, time zone and channels. */
@Component
class RecipientRepository {

    /** The scope is a literal and not a parameter, so that Postgres can use the partial index {@code subscribers}. */
    private static final String IS_SUBSCRIBED = "'%s' = any (k.permissions)".formatted(PermissionScopes.NOTIFICATIONS);

    private static final String SELECT = """
            select k.user_id, %s as consented, k.tester, k.locale, u.preferences,
                   array(select channel from addresses a where (a.skill_pk, a.user_id) = (k.skill_pk, k.user_id)) as channels
            from consents k left join users u on u.partner_id = ? and u.user_id = k.user_id
            where k.skill_pk = ? and\s""".formatted(IS_SUBSCRIBED);

    private final JdbcClient jdbc;
    private final ZoneId defaultTimeZone;

    RecipientRepository(JdbcClient jdbc, UserProperties properties) {
        this.jdbc = jdbc;
        this.defaultTimeZone = properties.defaultTimeZone();
    }

    Optional<NotificationRecipient> find(LoadedSkill skill, String userId) {
        return select(skill, "k.user_id = ?", userId).stream().findFirst();
    }

    /** Returns the recipients by user id. Users who have never used the skill are left out. */
    Map<String, NotificationRecipient> findAll(LoadedSkill skill, Collection<String> userIds) {
        return select(skill, "k.user_id = any (?)", userIds.toArray(String[]::new)).stream()
                .collect(Collectors.toMap(NotificationRecipient::userId, Function.identity()));
    }

    /**
     * Returns one page of the skill's testers, or else of the users who allow notifications, in the order of their ids.
     */
    List<NotificationRecipient> findPage(LoadedSkill skill, boolean testers, String afterUserId, int limit) {
        String condition = testers ? "k.tester" : IS_SUBSCRIBED;
        return select(skill, condition + " and k.user_id > ? order by k.user_id limit " + limit, afterUserId);
    }

    private List<NotificationRecipient> select(LoadedSkill skill, String condition, Object parameter) {
        return jdbc.sql(SELECT + condition)
                .params(skill.ref().partnerId(), skill.pk(), parameter)
                .query((row, n) -> read(row, skill))
                .list();
    }

    private NotificationRecipient read(ResultSet row, LoadedSkill skill) throws SQLException {
        UserPreferences preferences = JsonColumnCodec.read(row.getString("preferences"), UserPreferences.class)
                .orElse(UserPreferences.NONE);
        Locale locale =
                preferences.locale() != null ? preferences.locale() : SkillUsage.parseLocale(row.getString("locale"));
        return new NotificationRecipient(
                row.getString("user_id"),
                row.getBoolean("consented"),
                row.getBoolean("tester"),
                locale == null ? skill.defaultLocale() : Locales.withCountry(locale),
                requireNonNullElse(preferences.timeZone(), defaultTimeZone),
                List.of((String[]) row.getArray("channels").getArray()));
    }
}
