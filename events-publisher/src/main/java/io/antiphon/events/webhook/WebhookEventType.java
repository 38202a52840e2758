package io.antiphon.events.webhook;

import java.util.Locale;

/** The types of event that a webhook can subscribe to. */
public enum WebhookEventType {
    SKILL_PUBLISHED,
    SKILL_REMOVED,
    USER_PERMISSIONS_CHANGED,
    USER_ACCOUNT_LINKED,
    INBOX_ITEM_ADDED,
    LIST_CREATED,
    LIST_UPDATED,
    LIST_DELETED,
    LIST_ITEMS_CREATED,
    LIST_ITEMS_UPDATED,
    LIST_ITEMS_DELETED;

    /** Returns the name in the API, such as {@code user.account_linked}. */
    String type() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".");
    }

    /** A subscription is one type, a family such as {@code user.*}, or {@code *} for all types. */
    boolean matches(String subscription) {
        return subscription.equals(type())
                || subscription.equals("*")
                || subscription.equals(type().replaceFirst("\\..*", ".*"));
    }
}
