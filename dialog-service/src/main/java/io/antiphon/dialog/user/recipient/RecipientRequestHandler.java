package io.antiphon.dialog.user.recipient;

import io.antiphon.alexa.AlexaChannelSettings;
import io.antiphon.alexa.PermissionScopes;
import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.user.ChannelAddressRepository;
import io.antiphon.dialog.user.IdentityRepository;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.DescribeProactiveEventSender;
import io.antiphon.messages.dialog.FindChannelAddress;
import io.antiphon.messages.dialog.FindRecipient;
import io.antiphon.messages.dialog.FindRecipients;
import io.antiphon.messages.dialog.ListRecipients;
import io.antiphon.messages.dialog.NotificationRecipient;
import io.antiphon.messages.dialog.SkillDisplayNames;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Tells events-publisher who is to receive an event, and how to reach them. events-publisher asks again for every
 * event, so a change of consent takes effect at once.
 */
@Component
class RecipientRequestHandler {

    private final RecipientRepository recipients;
    private final UserStateRepository states;
    private final IdentityRepository identities;
    private final ChannelAddressRepository addresses;
    private final LoadedSkillCache skills;
    private final ErasureLog erasures;

    RecipientRequestHandler(
            RecipientRepository recipients,
            UserStateRepository states,
            IdentityRepository identities,
            ChannelAddressRepository addresses,
            LoadedSkillCache skills,
            ErasureLog erasures) {
        this.recipients = recipients;
        this.states = states;
        this.identities = identities;
        this.addresses = addresses;
        this.skills = skills;
        this.erasures = erasures;
    }

    @Handles
    FindRecipients.Found findAll(FindRecipients request) {
        LoadedSkill skill = loadSkill(request.skill());
        Map<String, String> userIds = identities.resolveUserIds(request.skill().partnerId(), request.userIds());
        Map<String, NotificationRecipient> byUserId = recipients.findAll(skill, userIds.values());
        var byRequestedId = new HashMap<String, NotificationRecipient>();
        userIds.forEach((requestedId, userId) -> {
            NotificationRecipient recipient = byUserId.get(userId);
            if (recipient != null) {
                byRequestedId.put(requestedId, recipient);
            }
        });
        return new FindRecipients.Found(
                byRequestedId, names(skill), skill.manifest().subscriptions());
    }

    @Handles
    DescribeProactiveEventSender.Publisher describe(DescribeProactiveEventSender request) {
        LoadedSkill skill = loadSkillUnlessRemoved(
                SkillRef.of(request.grant()), request.grant().issuedAt());
        return new DescribeProactiveEventSender.Publisher(
                skill.manifest().publications(),
                skill.eventSchema(request.eventName()).orElse(null),
                names(skill),
                skill.channels());
    }

    /**
     * A skill knows an Alexa user by Amazon's id, which is stored with the channel's prefix, so both forms are tried.
     */
    @Handles
    FindRecipient.Found find(FindRecipient request) {
        LoadedSkill skill = loadSkillUnlessRemoved(request.user().skill(), request.askedAt());
        String userId = request.user().userId();
        return new FindRecipient.Found(findFollowingLink(skill, userId)
                .or(() -> findFollowingLink(skill, AlexaChannelSettings.CHANNEL + ":" + userId))
                .orElse(null));
    }

    @Handles
    ListRecipients.Page list(ListRecipients request) {
        LoadedSkill skill = loadSkillUnlessRemoved(request.skill(), request.acceptedAt());
        return new ListRecipients.Page(recipients.findPage(skill, request.testers(), request.after(), request.limit()));
    }

    @Handles
    EncryptedText findAddress(FindChannelAddress request) {
        UserState user = states.loadFollowingLink(request.user());
        // Amazon checks the consent of its own users.
        boolean allowed = !request.forNotification()
                || request.channel().equals(AlexaChannelSettings.CHANNEL)
                || user.permissions().contains(PermissionScopes.NOTIFICATIONS);
        EncryptedText address = addresses.findByUser(user).get(request.channel());
        if (address == null || !allowed) {
            throw new ServiceException(404, "NO_ADDRESS", "The user cannot be reached on that channel.");
        }
        return address;
    }

    private Optional<NotificationRecipient> findFollowingLink(LoadedSkill skill, String userId) {
        return recipients.find(
                skill, states.loadFollowingLink(skill.ref().user(userId)).user().userId());
    }

    /** Returns the skill's name in each of its locales, with the default locale first. */
    private static SkillDisplayNames names(LoadedSkill skill) {
        var names = new LinkedHashMap<Locale, String>();
        Stream.concat(
                        Stream.of(skill.defaultLocale()),
                        skill.locales().stream().flatMap(locale -> skill.supportedLocale(locale).stream()))
                .forEach(locale -> names.put(locale, skill.name(locale)));
        return new SkillDisplayNames(names);
    }

    /** Rejects the request if the skill has been removed since the given time, even if a new skill has taken its id. */
    private LoadedSkill loadSkillUnlessRemoved(SkillRef skill, Instant since) {
        if (erasures.erasedSince(skill.subject(), since)) {
            throw SkillRef.revokedTokenError();
        }
        return loadSkill(skill);
    }

    private LoadedSkill loadSkill(SkillRef skill) {
        return skills.get(states.revisionOf(skill));
    }
}
