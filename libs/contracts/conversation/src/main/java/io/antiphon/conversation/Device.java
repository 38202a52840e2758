package io.antiphon.conversation;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user is talking through.
 *
 * <pre>{@code
 * boolean showMap = turn.device().can(Device.Ability.SCREEN);
 * }</pre>
 *
 * @param id the channel's name for the device, if it has one
 */
public record Device(@Nullable String id, Set<Ability> abilities) {

    /** Speech or text, and nothing else. */
    public static final Device PLAIN = new Device(null, Set.of());

    /** One that keeps showing a reply, such as a chat. */
    public static final Device SCREEN = new Device(null, Set.of(Ability.SCREEN));

    /** Something that a device can do beyond speech or text. */
    public enum Ability {
        /** It keeps showing a reply after the speech has ended. */
        SCREEN,
        /** It draws documents in the Alexa Presentation Language. */
        APL,
        /** It plays long audio streams. */
        AUDIO_PLAYER,
        VIDEO_PLAYER
    }

    public Device {
        abilities = Set.copyOf(abilities);
    }

    public boolean can(Ability ability) {
        return abilities.contains(ability);
    }
}
