package io.antiphon.events.inbox;

import io.antiphon.events.delivery.DeliveryRepository;
import io.antiphon.events.delivery.OutgoingMessage;
import io.antiphon.events.webhook.WebhookEventQueue;
import io.antiphon.events.webhook.WebhookEventType;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.gateway.PushToChannel;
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
public class UserNotifier {

    private final InboxRepository inboxes;
    private final LinkedIdentityFactHandler linkedIdentityFactHandler;
    private final DeliveryRepository deliveries;
    private final WebhookEventQueue webhooks;

    /**
     * What one user gets.
     *
     * @param content whose text, if it has one, is their item's
     * @param channels those to push it on
     */
    public record UserNotification(
            String userId, NotificationMetadata metadata, PushToChannel.Content content, List<String> channels) {}

    UserNotifier(
            InboxRepository inboxes,
            LinkedIdentityFactHandler linkedIdentityFactHandler,
            DeliveryRepository deliveries,
            WebhookEventQueue webhooks) {
        this.inboxes = inboxes;
        this.linkedIdentityFactHandler = linkedIdentityFactHandler;
        this.deliveries = deliveries;
        this.webhooks = webhooks;
    }

    /** In the caller's transaction. Gives the number of items that were added. */
    public int notifyUsers(NotificationBatch notificationBatch, List<UserNotification> copies) {
        Set<String> there = inboxes.lockAndFilterOutErased(
                notificationBatch.skill(),
                copies.stream().map(UserNotification::userId).toList(),
                notificationBatch.decidedAt());
        UnaryOperator<String> owner =
                linkedIdentityFactHandler.findOwnersSince(notificationBatch.skill(), notificationBatch.decidedAt());
        // A round has at most one copy for each user.
        var rounds = new TreeMap<Integer, Map<String, UserNotification>>();
        var counts = new HashMap<String, Integer>();
        copies.stream()
                .filter(userNotification -> there.contains(userNotification.userId()))
                .forEach(userNotification -> {
                    String userId = owner.apply(userNotification.userId());
                    rounds.computeIfAbsent(counts.merge(userId, 1, Integer::sum), any -> new LinkedHashMap<>())
                            .put(userId, userNotification);
                });
        return rounds.values().stream()
                .mapToInt(round -> notifyDistinctUsers(notificationBatch, round))
                .sum();
    }

    /** An item, and a delivery for each webhook that wants to hear of it. */
    public int rowsPerItem(SkillRef skill) {
        return 1 + webhooks.countSubscribers(WebhookEventType.INBOX_ITEM_ADDED, skill);
    }

    /** Whether the user has the notice already, or a later version of it. */
    public boolean hasReceived(UserRef user, NotificationMetadata notificationMetadata) {
        return inboxes.contains(user, notificationMetadata);
    }

    /** To everyone whom the channel's platform knows to have subscribed. */
    public void broadcast(
            NotificationBatch notificationBatch,
            NotificationMetadata notificationMetadata,
            String channel,
            PushToChannel.Content content) {
        deliveries.enqueue(
                List.of(toPushMessage(notificationBatch, notificationMetadata, null, channel, content)),
                notificationBatch.decidedAt());
    }

    private int notifyDistinctUsers(NotificationBatch notificationBatch, Map<String, UserNotification> byUser) {
        var additions = new ArrayList<InboxRepository.NewItem>();
        byUser.forEach((userId, userNotification) -> Optional.ofNullable(
                        userNotification.content().text())
                .ifPresent(text -> additions.add(new InboxRepository.NewItem(
                        userId, userNotification.metadata(), text, userNotification.channels()))));
        Map<String, InboxItem> added = inboxes.add(notificationBatch, additions);
        var pushes = new ArrayList<OutgoingMessage>();
        byUser.forEach((userId, userNotification) -> {
            if (userNotification.content().text() == null || added.containsKey(userId)) {
                userNotification
                        .channels()
                        .forEach(channel -> pushes.add(toPushMessage(
                                notificationBatch,
                                userNotification.metadata(),
                                userId,
                                channel,
                                userNotification.content())));
            }
        });
        deliveries.enqueue(pushes, notificationBatch.decidedAt());
        webhooks.enqueueForEachUser(
                WebhookEventType.INBOX_ITEM_ADDED,
                notificationBatch.skill(),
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
                notificationBatch.decidedAt());
        return added.size();
    }

    /** An alert's item stays for long, and is pushed for no longer than any other delivery. */
    private static OutgoingMessage toPushMessage(
            NotificationBatch notificationBatch,
            NotificationMetadata notificationMetadata,
            @Nullable String userId,
            String channel,
            PushToChannel.Content content) {
        return new OutgoingMessage(
                notificationBatch.skill(),
                userId,
                DeliveryView.Kind.CHANNEL,
                channel,
                notificationMetadata.type().name(),
                JsonMapper.shared().valueToTree(content),
                notificationMetadata.type() == InboxItem.Type.NOTIFICATION ? notificationMetadata.expiresAt() : null);
    }
}
