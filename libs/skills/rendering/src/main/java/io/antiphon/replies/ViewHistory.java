package io.antiphon.replies;

/** What a user has heard before, which decides among a view's variants and levels. */
public interface ViewHistory {

    /** The number of the variant that was last chosen at this place, or -1. */
    int lastVariant(String place);

    void recordVariant(String place, int variant);

    /** In how many turns running the view has been said, this one included. */
    int consecutiveUses(String view);

    /** The name of the voice that speaks until another is chosen, or empty. */
    String voice();

    void useVoice(String name);
}
