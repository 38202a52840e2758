package io.antiphon.events.inbox;

import io.antiphon.events.delivery.DeliveryQueue;
import io.antiphon.events.delivery.OutgoingMessage;
import io.antiphon.events.webhook.WebhookEventQueue;
import io.antiphon.events.webhook.WebhookEventType;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.gateway.PushToChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Adds notifications to users' inboxes, and queues them for the users' channels and the partner's webhooks. */
@Component
public class UserNotifier {

    private final InboxRepository inboxes;
    private final InboxMergeRepository links;
    private final DeliveryQueue deliveries;
    private final WebhookEventQueue webhooks;

    /**
     * The notification for one user.
     *
     * @param content what is pushed. If it has a text, that text also becomes the inbox item
     * @param channels the channels to push it on
     */
    public record UserNotification(
            String userId, NotificationMetadata metadata, PushToChannel.Content content, List<String> channels) {}

    UserNotifier(
            InboxRepository inboxes, InboxMergeRepository links, DeliveryQueue deliveries, WebhookEventQueue webhooks) {
        this.inboxes = inboxes;
        this.links = links;
        this.deliveries = deliveries;
        this.webhooks = webhooks;
    }

    /** Notifies the users in the caller's transaction, and returns the number of inbox items that were added. */
    public int notifyUsers(NotificationBatchMetadata batch, List<UserNotification> notifications) {
        Set<String> notErased = inboxes.lockAndFilterOutErased(
                batch.skill(),
                notifications.stream().map(UserNotification::userId).toList(),
                batch.decidedAt());
        UnaryOperator<String> owner = links.findOwnersSince(batch.skill(), batch.decidedAt());
        // One statement can add only one item for each user, so a user's second notification goes into a second round.
        var rounds = new TreeMap<Integer, Map<String, UserNotification>>();
        var counts = new HashMap<String, Integer>();
        notifications.stream()
                .filter(notification -> notErased.contains(notification.userId()))
                .forEach(notification -> {
                    String userId = owner.apply(notification.userId());
                    rounds.computeIfAbsent(counts.merge(userId, 1, Integer::sum), unused -> new LinkedHashMap<>())
                            .put(userId, notification);
                });
        return rounds.values().stream()
                .mapToInt(round -> notifyDistinctUsers(batch, round))
                .sum();
    }

    /** Returns the rows that one notification causes: its inbox item, and a delivery for each subscribed webhook. */
    public int rowsPerItem(SkillRef skill) {
        return 1 + webhooks.countSubscribers(WebhookEventType.INBOX_ITEM_ADDED, skill);
    }

    /** Returns whether the user's inbox has this version of the notification, or a later one. */
    public boolean hasReceived(UserRef user, NotificationMetadata metadata) {
        return inboxes.contains(user, metadata);
    }

    /** Queues one push for all the subscribers that the channel's own platform knows. */
    public void broadcast(
            NotificationBatchMetadata batch,
            NotificationMetadata metadata,
            String channel,
            PushToChannel.Content content) {
        deliveries.enqueue(List.of(toPushMessage(batch, metadata, null, channel, content)), batch.decidedAt());
    }

    private int notifyDistinctUsers(NotificationBatchMetadata batch, Map<String, UserNotification> byUser) {
        var newItems = new ArrayList<InboxRepository.NewItem>();
        byUser.forEach((userId, notification) -> {
            String text = notification.content().text();
            if (text != null) {
                newItems.add(
                        new InboxRepository.NewItem(userId, notification.metadata(), text, notification.channels()));
            }
        });
        Map<String, InboxItem> added = inboxes.add(batch, newItems);
        var pushes = new ArrayList<OutgoingMessage>();
        byUser.forEach((userId, notification) -> {
            if (notification.content().text() == null || added.containsKey(userId)) {
                notification
                        .channels()
                        .forEach(channel -> pushes.add(toPushMessage(
                                batch, notification.metadata(), userId, channel, notification.content())));
            }
        });
        deliveries.enqueue(pushes, batch.decidedAt());
        webhooks.enqueueForEachUser(
                WebhookEventType.INBOX_ITEM_ADDED,
                batch.skill(),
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
                batch.decidedAt());
        return added.size();
    }

    /**
     * A notification is retried until it expires. An alert's item stays for months, so its push has the default expiry.
     */
    private static OutgoingMessage toPushMessage(
            NotificationBatchMetadata batch,
            NotificationMetadata metadata,
            @Nullable String userId,
            String channel,
            PushToChannel.Content content) {
        return new OutgoingMessage(
                batch.skill(),
                userId,
                DeliveryDetails.Kind.CHANNEL,
                channel,
                metadata.type().name(),
                JsonMapper.shared().valueToTree(content),
                metadata.type() == InboxItem.Type.NOTIFICATION ? metadata.expiresAt() : null);
    }
}
