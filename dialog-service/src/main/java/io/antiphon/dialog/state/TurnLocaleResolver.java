package io.antiphon.dialog.state;

import io.antiphon.conversation.Turn;
import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.SkillUsage;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.TakeTurn;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Chooses the locale of a turn from the locales that the skill supports. */
public final class TurnLocaleResolver {

    private TurnLocaleResolver() {}

    /** Returns the locale that the turn asks for, or else the open conversation's, or else the user's default. */
    public static Locale forTurn(Turn turn, Optional<Conversation> open, TurnState state) {
        LoadedSkill skill = state.skill();
        if (turn.locale().equals(Locale.ROOT)) {
            return open.map(Conversation::locale)
                    .flatMap(skill::supportedLocale)
                    .orElseGet(() -> userDefault(state));
        }
        Optional<Locale> supported = skill.supportedLocale(turn.locale());
        if (supported.isPresent()) {
            return supported.get();
        }
        if (!turn.channel().equals(TakeTurn.REST)) {
            // A user on a channel cannot retry in another locale, so the default is used. A caller of the turns route
            // can retry, and gets an error.
            return userDefault(state);
        }
        String locales = skill.locales().stream().map(Locale::toLanguageTag).collect(Collectors.joining(", "));
        throw new ServiceException(
                400,
                "UNSUPPORTED_LOCALE",
                "The skill does not speak %s. It speaks %s."
                        .formatted(turn.locale().toLanguageTag(), locales));
    }

    /** Returns the locale in the user's settings if the skill supports it, or else the skill's default locale. */
    public static Locale userDefault(TurnState state) {
        return Optional.ofNullable(state.storedUser().preferences().locale())
                .flatMap(state.skill()::supportedLocale)
                .orElseGet(state.skill()::defaultLocale);
    }

    /** Returns the locale for an event. A user with no locale in their settings gets the locale of their last turn. */
    public static Locale forEvent(TurnState state) {
        SkillUsage usage = state.storedUser().usage();
        Locale lastUsed = usage == null ? null : usage.locale();
        return lastUsed != null && state.storedUser().preferences().locale() == null ? lastUsed : userDefault(state);
    }
}
