package io.antiphon.events.inbox;

import io.antiphon.events.delivery.Deliveries;
import io.antiphon.events.delivery.Parcel;
import io.antiphon.events.webhook.Kind;
import io.antiphon.events.webhook.Webhooks;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.gateway.Push;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Puts a notice into inboxes, and sends it on to the users' channels and the partner's webhooks. */
@Component
public class Notifier {

    private final Inboxes inboxes;
    private final Moves moves;
    private final Deliveries deliveries;
    private final Webhooks webhooks;

    /**
     * What one user gets.
     *
     * @param content whose text, if it has one, is their item's
     * @param channels those to push it on
     */
    public record Copy(String userId, Push.Content content, List<String> channels) {}

    Notifier(Inboxes inboxes, Moves moves, Deliveries deliveries, Webhooks webhooks) {
        this.inboxes = inboxes;
        this.moves = moves;
        this.deliveries = deliveries;
        this.webhooks = webhooks;
    }

    /** In the caller's transaction. Gives the users who got an item. */
    public Set<String> tell(Notice notice, List<Copy> copies) {
        Set<String> there = inboxes.stillThere(
                notice.skill(), copies.stream().map(Copy::userId).toList(), notice.decidedAt());
        UnaryOperator<String> owner = moves.since(notice.skill(), notice.decidedAt());
        var wanted = new LinkedHashMap<String, Copy>();
        copies.stream()
                .filter(copy -> there.contains(copy.userId()))
                .forEach(copy -> wanted.putIfAbsent(owner.apply(copy.userId()), copy));
        var additions = new ArrayList<Inboxes.Addition>();
        wanted.forEach((userId, copy) -> Optional.ofNullable(copy.content().text())
                .ifPresent(text -> additions.add(new Inboxes.Addition(userId, text, copy.channels()))));
        Map<String, InboxItem> added = inboxes.add(notice, additions);
        var pushes = new ArrayList<Parcel>();
        wanted.forEach((userId, copy) -> {
            if (copy.content().text() == null || added.containsKey(userId)) {
                copy.channels().forEach(channel -> pushes.add(push(notice, userId, channel, copy.content())));
            }
        });
        deliveries.send(pushes, notice.decidedAt());
        webhooks.announceEach(
                Kind.INBOX_ITEM_ADDED,
                notice.skill(),
                added,
                item -> Map.of(
                        "id",
                        item.id(),
                        "type",
                        item.type(),
                        "text",
                        item.text(),
                        "sourceId",
                        item.sourceId(),
                        "time",
                        item.time()),
                notice.decidedAt());
        return added.keySet();
    }

    /** An item, and a delivery for each webhook that wants to hear of it. */
    public int rowsPerItem(SkillRef skill) {
        return 1 + webhooks.count(Kind.INBOX_ITEM_ADDED, skill);
    }

    /** Whether the user has the notice already, or a later version of it. */
    public boolean has(Notice notice, String userId) {
        return inboxes.has(notice, userId);
    }

    /** To everyone whom the channel's platform knows to have subscribed. */
    public void broadcast(Notice notice, String channel, Push.Content content) {
        deliveries.send(List.of(push(notice, null, channel, content)), notice.decidedAt());
    }

    private static Parcel push(Notice notice, @Nullable String userId, String channel, Push.Content content) {
        return new Parcel(
                notice.skill(),
                userId,
                DeliveryView.Kind.CHANNEL,
                channel,
                notice.type().name(),
                JsonMapper.shared().valueToTree(content),
                notice.expiresAt());
    }
}
