package io.antiphon.replies;

/** Records which views a user has heard, so that the next reply can choose another variant or the next level. */
public interface ReplyViewHistory {

    /** Returns the index of the variant that was last chosen at this position in a view, or -1. */
    int lastVariant(String place);

    void recordVariant(String place, int variant);

    /** Returns the number of consecutive turns in which the view has been said, including this turn. */
    int consecutiveUses(String view);

    /** Returns the name of the voice that is used until another is chosen, or an empty string for the default voice. */
    String voice();

    void useVoice(String name);
}
