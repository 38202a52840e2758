package io.antiphon.dialog.user.consent;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.dialog.user.UserState;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Builds the skill events that Alexa sends when a user enables a skill, links an account or changes permissions. */
final class SkillEventFactory {

    static final String SKILL_ENABLED = "SKILL_ENABLED";

    private SkillEventFactory() {}

    /** Returns the events for a change, but only those that the skill's manifest subscribes to. */
    static List<SkillEvent> eventsFor(ConsentChange change, SkillManifest manifest) {
        var bySubscription = new LinkedHashMap<String, SkillEvent>();
        if (change.isNewUser()) {
            bySubscription.put(SKILL_ENABLED, withoutBody("AlexaSkillEvent.SkillEnabled"));
        }
        if (change.accountLinked()) {
            bySubscription.put("SKILL_ACCOUNT_LINKED", withoutBody(SkillEvent.ACCOUNT_LINKED));
        }
        if (change.permissionsChanged() && change.before().permissions().isEmpty()) {
            bySubscription.put(
                    "SKILL_PERMISSION_ACCEPTED", withPermissions("AlexaSkillEvent.SkillPermissionAccepted", change));
        } else if (change.permissionsChanged()) {
            bySubscription.put(
                    "SKILL_PERMISSION_CHANGED", withPermissions("AlexaSkillEvent.SkillPermissionChanged", change));
        }
        boolean subscribed = allowsNotifications(change.after());
        if (subscribed != allowsNotifications(change.before())) {
            bySubscription.put(
                    "SKILL_PROACTIVE_SUBSCRIPTION_CHANGED",
                    subscriptionChanged(subscribed ? manifest.publications() : List.of()));
        }
        bySubscription.keySet().retainAll(manifest.subscriptions());
        return List.copyOf(bySubscription.values());
    }

    private static boolean allowsNotifications(UserState user) {
        return user.permissions().contains(PermissionScopes.NOTIFICATIONS);
    }

    private static SkillEvent withoutBody(String type) {
        return new SkillEvent(type, JsonNodeFactory.instance.objectNode());
    }

    private static SkillEvent withPermissions(String type, ConsentChange change) {
        return withList(type, "acceptedPermissions", "scope", change.grantedPermissions());
    }

    private static SkillEvent subscriptionChanged(Collection<String> eventNames) {
        return withList("AlexaSkillEvent.ProactiveSubscriptionChanged", "subscriptions", "eventName", eventNames);
    }

    /** Builds an event whose body has the form <code>{"LIST": [{"FIELD": "VALUE"}, ...]}</code>. */
    private static SkillEvent withList(String type, String list, String field, Collection<String> values) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        ArrayNode items = fields.putObject("body").putArray(list);
        values.forEach(value -> items.addObject().put(field, value));
        return new SkillEvent(type, fields);
    }
}
