package io.antiphon.dialog.turn;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.url.PublicUrl;
import io.antiphon.dialog.user.AccountLinker;
import io.antiphon.dialog.user.UserPermissions;
import io.antiphon.messages.dialog.ConsentOffer;
import io.antiphon.secrets.Encryptor;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Gives each card that asks for permissions or for an account the link at which its user can answer it. */
@Component
class CardLinks {

    private final String pages;
    private final AccountLinker accounts;
    private final Encryptor encryptor;
    private final Clock clock;

    CardLinks(PublicUrl url, AccountLinker accounts, Encryptor encryptor, Clock clock) {
        this.pages = url.of(ConsentOffer.PATH);
        this.accounts = accounts;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    Reply addedTo(Reply reply, Exchange exchange, Locale locale) {
        return reply.withAttachments(reply.attachments().stream()
                .map(each -> switch (each) {
                    case Attachment.PermissionCard card -> linked(card, exchange, locale);
                    case Attachment.AccountLinkCard card ->
                        new Attachment.AccountLinkCard(exchange.skill()
                                .accountLinking()
                                .map(settings -> accounts.signInUrl(
                                        settings, exchange.state().user(), locale))
                                .orElse(null));
                    default -> each;
                })
                .toList());
    }

    private Attachment linked(Attachment.PermissionCard card, Exchange exchange, Locale locale) {
        LoadedSkill skill = exchange.skill();
        List<String> scopes = card.permissions().stream()
                .map(PermissionScopes::canonical)
                .distinct()
                .filter(scope -> UserPermissions.exists(scope, skill.manifest()))
                .toList();
        var offer = new ConsentOffer(exchange.state().user(), scopes, skill.name(locale), locale, clock.instant());
        return new Attachment.PermissionCard(
                card.permissions(),
                scopes.isEmpty()
                        ? null
                        : pages
                                + encryptor
                                        .encrypt(JsonMapper.shared().writeValueAsString(offer))
                                        .text());
    }
}
