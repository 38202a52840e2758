package io.antiphon.dialog.user.household;

import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.dialog.HouseholdEnded;
import io.antiphon.messaging.TransactionRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Ends a household when its last member has left, so that lists-service deletes or moves the household's lists. */
@Component
public class HouseholdCloser {

    private final HouseholdMemberRepository members;
    private final TransactionRunner transactions;

    HouseholdCloser(HouseholdMemberRepository members, TransactionRunner transactions) {
        this.members = members;
        this.transactions = transactions;
    }

    /**
     * Ends each of the households that has no members, and returns their ids. Call it in the transaction in which a
     * user has left them.
     *
     * @param successorId the household that takes over the lists, or null if the lists are to be deleted
     */
    public List<String> endIfEmpty(String partnerId, List<String> householdIds, @Nullable String successorId) {
        var ended = new ArrayList<String>();
        // The ids are sorted so that all transactions take the locks in the same order.
        for (String id : new TreeSet<>(householdIds)) {
            if (id.equals(successorId)) {
                continue;
            }
            var household = new HouseholdRef(partnerId, id);
            // Without the lock, two members who leave at the same time would each see the other as still there.
            members.lock(household);
            if (!members.hasMembers(household)) {
                transactions.publish(new HouseholdEnded(household, successorId));
                ended.add(id);
            }
        }
        return ended;
    }
}
