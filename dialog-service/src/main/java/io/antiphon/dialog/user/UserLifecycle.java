package io.antiphon.dialog.user;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.dialog.UserChanged;
import io.antiphon.messaging.TransactionRunner;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Makes each change to a user's standing with a skill, and tells of it as Alexa's skill events do. */
@Component
public class UserLifecycle {

    private final JdbcClient jdbc;
    private final UserStateRepository states;
    private final TransactionRunner transactions;

    UserLifecycle(JdbcClient jdbc, UserStateRepository states, TransactionRunner transactions) {
        this.jdbc = jdbc;
        this.states = states;
        this.transactions = transactions;
    }

    /** Tells a skill that wants to know of a user who is new to it, even if their first turn then fails. */
    public void announceIfNew(UserState user, SkillManifest manifest) {
        if (user.membership() == null && manifest.subscriptions().contains("SKILL_ENABLED")) {
            change(user, manifest, () -> {});
        }
    }

    /** Notes with the turn that the user has used the skill, and in which locale. */
    public void saveLastUse(UserState user, Locale locale, UnitOfWork work) {
        if (user.membership() == null || !locale.equals(user.membership().locale())) {
            work.writeGuarded(
                    """
                    insert into consents (skill_pk, user_id, permissions, locale)
                    select pk, ?, '{}', ? from skills where pk = ? and not is_linked(partner_id, ?) for key share
                    on conflict (skill_pk, user_id) do update set locale = excluded.locale""",
                    user.user().userId(),
                    locale.toLanguageTag(),
                    user.skill().pk(),
                    user.user().userId());
        }
    }

    /** Makes the user's row if they have none, and runs the change to it, in the transaction that is open or in a new one. */
    void change(UserState user, SkillManifest manifest, Runnable change) {
        transactions.run(() -> {
            boolean isNew = jdbc.sql(
                                    "insert into consents (skill_pk, user_id, permissions) select pk, ?, '{}' from skills where pk = ? for key share on conflict do nothing")
                            .params(user.user().userId(), user.skill().pk())
                            .update()
                    > 0;
            jdbc.sql("select from consents where skill_pk = ? and user_id = ? for update")
                    .params(user.skill().pk(), user.user().userId())
                    .query()
                    .listOfRows();
            UserState before = states.load(user.user());
            change.run();
            publishChanges(isNew, before, states.load(user.user()), manifest);
            return isNew;
        });
    }

    private void publishChanges(boolean isNew, UserState before, UserState after, SkillManifest manifest) {
        List<String> granted = after.permissions().stream().sorted().toList();
        boolean permissionsChanged = !before.permissions().equals(after.permissions());
        boolean linked = after.linked() != null && !after.linked().equals(before.linked());
        boolean subscribed = granted.contains(PermissionScopes.NOTIFICATIONS);

        var events = new LinkedHashMap<String, SkillEvent>();
        if (isNew) {
            events.put(
                    "SKILL_ENABLED",
                    new SkillEvent("AlexaSkillEvent.SkillEnabled", JsonNodeFactory.instance.objectNode()));
        }
        if (linked) {
            events.put(
                    "SKILL_ACCOUNT_LINKED",
                    new SkillEvent(SkillEvent.ACCOUNT_LINKED, JsonNodeFactory.instance.objectNode()));
        }
        if (permissionsChanged) {
            boolean first = before.permissions().isEmpty();
            events.put(
                    first ? "SKILL_PERMISSION_ACCEPTED" : "SKILL_PERMISSION_CHANGED",
                    eventWithList(
                            first ? "SkillPermissionAccepted" : "SkillPermissionChanged",
                            "acceptedPermissions",
                            "scope",
                            granted));
        }
        if (subscribed != before.permissions().contains(PermissionScopes.NOTIFICATIONS)) {
            events.put(
                    "SKILL_PROACTIVE_SUBSCRIPTION_CHANGED",
                    eventWithList(
                            "ProactiveSubscriptionChanged",
                            "subscriptions",
                            "eventName",
                            subscribed ? manifest.publications() : List.of()));
        }
        events.keySet().retainAll(manifest.subscriptions());
        if (permissionsChanged || linked || !events.isEmpty()) {
            transactions.publish(new UserChanged(
                    after.user(), permissionsChanged ? granted : null, linked, List.copyOf(events.values())));
        }
    }

    private static SkillEvent eventWithList(String type, String list, String field, Collection<String> values) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        ArrayNode items = fields.putObject("body").putArray(list);
        values.forEach(value -> items.addObject().put(field, value));
        return new SkillEvent("AlexaSkillEvent." + type, fields);
    }
}
