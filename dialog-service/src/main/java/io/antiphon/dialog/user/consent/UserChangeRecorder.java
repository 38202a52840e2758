package io.antiphon.dialog.user.consent;

import io.antiphon.dialog.user.ConsentRepository;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.dialog.UserChanged;
import io.antiphon.messaging.TransactionRunner;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Component;

/** Records that a user has started to use a skill, and wraps every change of their consent so that it is published. */
@Component
public class UserChangeRecorder {

    private final ConsentRepository consents;
    private final UserStateRepository states;
    private final TransactionRunner transactions;

    UserChangeRecorder(ConsentRepository consents, UserStateRepository states, TransactionRunner transactions) {
        this.consents = consents;
        this.states = states;
        this.transactions = transactions;
    }

    /**
     * Announces a new user to a skill that subscribes to that event. It commits at once, because the first turn may
     * fail.
     */
    public void announceIfNew(UserState user, SkillManifest manifest) {
        if (user.usage() == null && manifest.subscriptions().contains(SkillEventFactory.SKILL_ENABLED)) {
            register(user, manifest);
        }
    }

    /** Records that the user has used the skill, and in which locale. This is committed with the turn. */
    public void saveLastUse(UserState user, Locale locale, UnitOfWork work) {
        if (user.usage() == null || !locale.equals(user.usage().locale())) {
            consents.saveLocale(user, locale, work);
        }
    }

    /** Makes the user known to the skill, if they are new to it. */
    public void register(UserState user, SkillManifest manifest) {
        change(user, manifest, () -> {});
    }

    /**
     * Locks the user's consent, runs the change and publishes what is different afterwards. It joins the open
     * transaction, or else starts one.
     */
    public void change(UserState user, SkillManifest manifest, Runnable change) {
        transactions.run(() -> {
            boolean isNew = consents.createAndLock(user);
            UserState before = states.load(user.user());
            change.run();
            publish(new ConsentChange(isNew, before, states.load(user.user())), manifest);
            return isNew;
        });
    }

    private void publish(ConsentChange change, SkillManifest manifest) {
        List<SkillEvent> events = SkillEventFactory.eventsFor(change, manifest);
        if (change.permissionsChanged() || change.accountLinked() || !events.isEmpty()) {
            transactions.publish(new UserChanged(
                    change.after().user(),
                    change.permissionsChanged() ? change.grantedPermissions() : null,
                    change.accountLinked(),
                    events));
        }
    }
}
