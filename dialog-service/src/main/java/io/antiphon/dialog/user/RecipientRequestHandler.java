package io.antiphon.dialog.user;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.alexa.AlexaSettings;
import io.antiphon.alexa.PermissionScopes;
import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.skill.SkillRevision;
import io.antiphon.locales.Locales;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.DescribeEventPublisher;
import io.antiphon.messages.dialog.FindChannelAddress;
import io.antiphon.messages.dialog.FindRecipient;
import io.antiphon.messages.dialog.FindRecipients;
import io.antiphon.messages.dialog.ListRecipients;
import io.antiphon.messages.dialog.NotificationRecipient;
import io.antiphon.messages.dialog.SkillNames;
import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Tells events-publisher who is to get an event, and how to reach them. Asked each time, so that consent holds at once. */
@Component
class RecipientRequestHandler {

    private static final String SELECT = """
            select k.user_id, '%s' = any (k.permissions) as consented, k.tester, k.locale, u.preferences,
                   array(select channel from addresses a where (a.skill_pk, a.user_id) = (k.skill_pk, k.user_id)) as channels
            from consents k left join users u on u.partner_id = ? and u.user_id = k.user_id
            where k.skill_pk = ? and\s""".formatted(PermissionScopes.NOTIFICATIONS);

    private final JdbcClient jdbc;
    private final UserStateRepository states;
    private final LoadedSkillCache skills;
    private final ChannelAddressRepository addresses;
    private final ErasureLog erasures;
    private final ZoneId defaultTimeZone;

    RecipientRequestHandler(
            JdbcClient jdbc,
            UserStateRepository states,
            LoadedSkillCache skills,
            ChannelAddressRepository addresses,
            ErasureLog erasures,
            UserProperties properties) {
        this.jdbc = jdbc;
        this.states = states;
        this.skills = skills;
        this.addresses = addresses;
        this.erasures = erasures;
        this.defaultTimeZone = properties.defaultTimeZone();
    }

    @Handles
    FindRecipients.Found findAll(FindRecipients request) {
        SkillRevision revision = revision(request.skill());
        var owners = new HashMap<String, String>();
        request.userIds().forEach(id -> owners.put(id, id));
        jdbc.sql("select identity, user_id from identities where partner_id = ? and identity = any (?)")
                .params(request.skill().partnerId(), request.userIds().toArray(String[]::new))
                .query(row -> {
                    owners.put(row.getString(1), row.getString(2));
                });
        Map<String, NotificationRecipient> known =
                select(
                                request.skill(),
                                revision,
                                "k.user_id = any (?)",
                                owners.values().toArray(String[]::new))
                        .stream()
                        .collect(Collectors.toMap(NotificationRecipient::userId, recipient -> recipient));
        var found = new HashMap<String, NotificationRecipient>();
        owners.forEach(
                (id, owner) -> Optional.ofNullable(known.get(owner)).ifPresent(recipient -> found.put(id, recipient)));
        LoadedSkill skill = skills.get(revision);
        return new FindRecipients.Found(found, names(skill), skill.manifest().subscriptions());
    }

    @Handles
    DescribeEventPublisher.Publisher describe(DescribeEventPublisher request) {
        SkillRef ref = SkillRef.of(request.grant());
        LoadedSkill skill = skills.get(requireSince(ref, request.grant().issuedAt()));
        return new DescribeEventPublisher.Publisher(
                skill.manifest().publications(),
                skill.eventSchema(request.eventName()).orElse(null),
                names(skill),
                skill.channels());
    }

    @Handles
    FindRecipient.Found find(FindRecipient request) {
        SkillRef skill = request.user().skill();
        SkillRevision revision = requireSince(skill, request.askedAt());
        return new FindRecipient.Found(Stream.of(
                        request.user().userId(),
                        AlexaSettings.CHANNEL + ":" + request.user().userId())
                .flatMap(
                        id -> select(
                                skill,
                                revision,
                                "k.user_id = ?",
                                states.loadFollowingLink(skill.user(id)).user().userId())
                                .stream())
                .findFirst()
                .orElse(null));
    }

    @Handles
    ListRecipients.Page list(ListRecipients request) {
        // As they stand in the indexes.
        String who = request.testers() ? "k.tester" : "'" + PermissionScopes.NOTIFICATIONS + "' = any (k.permissions)";
        return new ListRecipients.Page(select(
                request.skill(),
                requireSince(request.skill(), request.acceptedAt()),
                who + " and k.user_id > ? order by k.user_id limit " + request.limit(),
                request.after()));
    }

    @Handles
    EncryptedText address(FindChannelAddress request) {
        UserState user = states.loadFollowingLink(request.user());
        // Amazon holds the consent of its own users.
        boolean wanted = !request.forNotification()
                || request.channel().equals(AlexaSettings.CHANNEL)
                || user.permissions().contains(PermissionScopes.NOTIFICATIONS);
        return Optional.ofNullable(addresses.findByUser(user).get(request.channel()))
                .filter(address -> wanted)
                .orElseThrow(
                        () -> new ServiceException(404, "NO_ADDRESS", "The user cannot be reached on that channel."));
    }

    private List<NotificationRecipient> select(SkillRef ref, SkillRevision revision, String condition, Object whom) {
        LoadedSkill skill = skills.get(revision);
        return jdbc.sql(SELECT + condition)
                .params(ref.partnerId(), revision.pk(), whom)
                .query((row, n) -> {
                    UserPreferences set = StoredJson.read(row.getString("preferences"), UserPreferences.class)
                            .orElse(UserPreferences.NONE);
                    Locale locale = Optional.ofNullable(
                                    set.locale() != null ? set.locale() : SkillUsage.locale(row.getString("locale")))
                            .map(Locales::withCountry)
                            .orElseGet(skill::defaultLocale);
                    return new NotificationRecipient(
                            row.getString("user_id"),
                            row.getBoolean("consented"),
                            row.getBoolean("tester"),
                            locale,
                            requireNonNullElse(set.timeZone(), defaultTimeZone),
                            List.of((String[]) row.getArray("channels").getArray()));
                })
                .list();
    }

    private static SkillNames names(LoadedSkill skill) {
        var names = new LinkedHashMap<Locale, String>();
        Stream.concat(
                        Stream.of(skill.defaultLocale()),
                        skill.locales().stream().flatMap(locale -> skill.supportedLocale(locale).stream()))
                .forEach(locale -> names.put(locale, skill.name(locale)));
        return new SkillNames(names);
    }

    private SkillRevision requireSince(SkillRef skill, Instant tokenIssuedAt) {
        if (erasures.erasedSince(skill.subject(), tokenIssuedAt)) {
            throw SkillRef.revokedTokenError();
        }
        return revision(skill);
    }

    private SkillRevision revision(SkillRef skill) {
        return states.revisionOf(skill);
    }
}
