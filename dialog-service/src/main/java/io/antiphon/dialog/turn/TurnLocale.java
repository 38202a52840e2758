package io.antiphon.dialog.turn;

import io.antiphon.conversation.Turn;
import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.SkillUsage;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.TakeTurn;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Chooses the locale of a turn among those that the skill speaks. */
final class TurnLocale {

    private TurnLocale() {}

    /** The one that the turn asks for, else the open conversation's, else the user's usual one. */
    static Locale of(Turn turn, Optional<Conversation> open, Exchange exchange) {
        LoadedSkill skill = exchange.skill();
        if (turn.locale().equals(Locale.ROOT)) {
            return open.map(Conversation::locale)
                    .flatMap(skill::supportedLocale)
                    .orElseGet(() -> usual(exchange));
        }
        Optional<Locale> served = skill.supportedLocale(turn.locale());
        if (served.isEmpty() && !turn.channel().equals(TakeTurn.REST)) {
            // A user cannot be told to ask again in another locale, as a partner can.
            return usual(exchange);
        }
        return served.orElseThrow(() -> new ServiceException(
                400,
                "UNSUPPORTED_LOCALE",
                "The skill does not speak %s. It speaks %s."
                        .formatted(
                                turn.locale().toLanguageTag(),
                                skill.locales().stream()
                                        .map(Locale::toLanguageTag)
                                        .collect(Collectors.joining(", ")))));
    }

    /** The user's own if the skill speaks it, else the skill's default. */
    static Locale usual(Exchange exchange) {
        return Optional.ofNullable(exchange.state().preferences().locale())
                .flatMap(exchange.skill()::supportedLocale)
                .orElseGet(exchange.skill()::defaultLocale);
    }

    /** That of the user's last turn, if they have set none. */
    static Locale ofAnEvent(Exchange exchange) {
        return Optional.ofNullable(exchange.state().membership())
                .map(SkillUsage::locale)
                .filter(last -> exchange.state().preferences().locale() == null)
                .orElseGet(() -> usual(exchange));
    }
}
