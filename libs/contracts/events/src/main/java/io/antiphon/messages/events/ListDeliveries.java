package io.antiphon.messages.events;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A partner's deliveries, the newest first. Each filter that is not null narrows them. */
@Message(owner = "events", name = "ListDeliveries")
public record ListDeliveries(
        String partnerId,
        @Nullable String skillId,
        @Nullable String userId,
        DeliveryView.@Nullable State state,
        @Nullable Long before,
        int limit)
        implements Query<ListDeliveries.Page> {

    /** The next page lies before {@code next}, if there is one. */
    public record Page(
            List<DeliveryView> deliveries, @Nullable Long next) {}

    @Override
    public String key() {
        return partnerId;
    }
}
