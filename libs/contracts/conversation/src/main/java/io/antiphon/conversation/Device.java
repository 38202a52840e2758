package io.antiphon.conversation;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The device or app that the user is using, and what it can do.
 *
 * <pre>{@code
 * boolean showMap = turn.device().can(Device.Ability.SCREEN);
 * }</pre>
 *
 * @param id the channel's id for the device, or null if it has none
 */
public record Device(@Nullable String id, Set<Ability> abilities) {

    /** A device that supports only speech or text. */
    public static final Device PLAIN = new Device(null, Set.of());

    /** A device that keeps a reply visible, such as a chat window. */
    public static final Device SCREEN = new Device(null, Set.of(Ability.SCREEN));

    /** Something that a device can do beyond speech or text. */
    public enum Ability {
        /** The device keeps showing a reply after the speech has ended. */
        SCREEN,
        /** The device renders documents in the Alexa Presentation Language. */
        APL,
        /** The device plays long audio streams. */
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
