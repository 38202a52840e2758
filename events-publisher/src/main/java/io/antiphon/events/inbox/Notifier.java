package io.antiphon.events.inbox;

import io.antiphon.events.delivery.Deliveries;
import io.antiphon.events.delivery.Parcel;
import io.antiphon.events.webhook.Kind;
import io.antiphon.events.webhook.Webhooks;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.gateway.Push;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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
    public record Copy(String userId, Notice notice, Push.Content content, List<String> channels) {}

    Notifier(Inboxes inboxes, Moves moves, Deliveries deliveries, Webhooks webhooks) {
        this.inboxes = inboxes;
        this.moves = moves;
        this.deliveries = deliveries;
        this.webhooks = webhooks;
    }

    /** In the caller's transaction. Gives the number of items that were added. */
    public int tell(Mailing mailing, List<Copy> copies) {
        Set<String> there = inboxes.stillThere(
                mailing.skill(), copies.stream().map(Copy::userId).toList(), mailing.decidedAt());
        UnaryOperator<String> owner = moves.since(mailing.skill(), mailing.decidedAt());
        // A round has at most one copy for each user.
        var rounds = new TreeMap<Integer, Map<String, Copy>>();
        var counts = new HashMap<String, Integer>();
        copies.stream().filter(copy -> there.contains(copy.userId())).forEach(copy -> {
            String userId = owner.apply(copy.userId());
            rounds.computeIfAbsent(counts.merge(userId, 1, Integer::sum), any -> new LinkedHashMap<>())
                    .put(userId, copy);
        });
        return rounds.values().stream()
                .mapToInt(round -> tellEach(mailing, round))
                .sum();
    }

    /** An item, and a delivery for each webhook that wants to hear of it. */
    public int rowsPerItem(SkillRef skill) {
        return 1 + webhooks.count(Kind.INBOX_ITEM_ADDED, skill);
    }

    /** Whether the user has the notice already, or a later version of it. */
    public boolean has(UserRef user, Notice notice) {
        return inboxes.has(user, notice);
    }

    /** To everyone whom the channel's platform knows to have subscribed. */
    public void broadcast(Mailing mailing, Notice notice, String channel, Push.Content content) {
        deliveries.send(List.of(push(mailing, notice, null, channel, content)), mailing.decidedAt());
    }

    private int tellEach(Mailing mailing, Map<String, Copy> byUser) {
        var additions = new ArrayList<Inboxes.Addition>();
        byUser.forEach((userId, copy) -> Optional.ofNullable(copy.content().text())
                .ifPresent(text -> additions.add(new Inboxes.Addition(userId, copy.notice(), text, copy.channels()))));
        Map<String, InboxItem> added = inboxes.add(mailing, additions);
        var pushes = new ArrayList<Parcel>();
        byUser.forEach((userId, copy) -> {
            if (copy.content().text() == null || added.containsKey(userId)) {
                copy.channels()
                        .forEach(channel -> pushes.add(push(mailing, copy.notice(), userId, channel, copy.content())));
            }
        });
        deliveries.send(pushes, mailing.decidedAt());
        webhooks.announceEach(
                Kind.INBOX_ITEM_ADDED,
                mailing.skill(),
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
                mailing.decidedAt());
        return added.size();
    }

    /** An alert's item stays for long, and is pushed for no longer than any other delivery. */
    private static Parcel push(
            Mailing mailing, Notice notice, @Nullable String userId, String channel, Push.Content content) {
        return new Parcel(
                mailing.skill(),
                userId,
                DeliveryView.Kind.CHANNEL,
                channel,
                notice.type().name(),
                JsonMapper.shared().valueToTree(content),
                notice.type() == InboxItem.Type.NOTIFICATION ? notice.expiresAt() : null);
    }
}
