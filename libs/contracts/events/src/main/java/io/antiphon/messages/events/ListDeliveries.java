package io.antiphon.messages.events;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Returns a page of a partner's deliveries, the newest first. A filter that is null is not applied. */
@Message(owner = "events", name = "ListDeliveries")
public record ListDeliveries(
        String partnerId,
        @Nullable String skillId,
        @Nullable String userId,
        DeliveryDetails.@Nullable State state,
        @Nullable Long before,
        int limit)
        implements Query<ListDeliveries.Page> {

    /** To get the next page, pass {@code next} as {@code before}. It is null on the last page. */
    public record Page(
            List<DeliveryDetails> deliveries, @Nullable Long next) {}

    @Override
    public String key() {
        return partnerId;
    }
}
