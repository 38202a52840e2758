package io.antiphon.dialog.turn;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.url.PublicUrlBuilder;
import io.antiphon.dialog.user.accountlinking.AccountLinker;
import io.antiphon.dialog.user.consent.PermissionGranter;
import io.antiphon.messages.dialog.ConsentOffer;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.secrets.Encryptor;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Adds the platform's parts to a skill's reply: links on permission and sign-in cards, and unread notifications. */
@Component
class ReplyDecorator {

    private final NotificationAnnouncer inbox;
    private final AccountLinker accounts;
    private final PublicUrlBuilder publicUrl;
    private final Encryptor encryptor;
    private final Clock clock;

    ReplyDecorator(
            NotificationAnnouncer inbox,
            AccountLinker accounts,
            PublicUrlBuilder publicUrl,
            Encryptor encryptor,
            Clock clock) {
        this.inbox = inbox;
        this.accounts = accounts;
        this.publicUrl = publicUrl;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    TurnResult decorate(TurnResult result, InterpretedTurn interpreted, TurnState state) {
        if (result.error() != null) {
            return result;
        }
        Reply reply = result.reply()
                .withAttachments(result.reply().attachments().stream()
                        .map(attachment -> withLink(attachment, result.locale(), state))
                        .toList());
        if (interpreted.session().bringsInbox()) {
            reply = inbox.prependUnread(reply, interpreted.turn().channel(), state);
        }
        return result.withReply(reply);
    }

    private Attachment withLink(Attachment attachment, Locale locale, TurnState state) {
        return switch (attachment) {
            case Attachment.PermissionCard card ->
                new Attachment.PermissionCard(card.permissions(), consentUrl(card, locale, state));
            case Attachment.AccountLinkCard card -> new Attachment.AccountLinkCard(signInUrl(locale, state));
            default -> attachment;
        };
    }

    private @Nullable String signInUrl(Locale locale, TurnState state) {
        return state.skill()
                .accountLinking()
                .map(settings -> accounts.signInUrl(settings, state.user(), locale))
                .orElse(null);
    }

    private @Nullable String consentUrl(Attachment.PermissionCard card, Locale locale, TurnState state) {
        LoadedSkill skill = state.skill();
        List<String> scopes = card.permissions().stream()
                .map(PermissionScopes::canonical)
                .distinct()
                .filter(scope -> PermissionGranter.exists(scope, skill.manifest()))
                .toList();
        if (scopes.isEmpty()) {
            return null;
        }
        var offer = new ConsentOffer(state.user(), scopes, skill.name(locale), locale, clock.instant());
        return publicUrl.of(ConsentOffer.PATH)
                + encryptor
                        .encrypt(JsonMapper.shared().writeValueAsString(offer))
                        .text();
    }
}
