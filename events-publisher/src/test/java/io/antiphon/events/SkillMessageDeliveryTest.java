package io.antiphon.events;

import static io.antiphon.events.EventsTestSkill.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.dialog.DeliverSkillEvent;
import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.messages.events.DeliveryDetails.State;
import io.antiphon.messages.events.DescribeDelivery;
import io.antiphon.messages.events.ListDeliveries;
import io.antiphon.messages.events.ReplayDelivery;
import java.time.Duration;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class SkillMessageDeliveryTest {

    private final EventsTestSkill skill = new EventsTestSkill();
    private final String partner = skill.ref.partnerId();
    private final String user = skill.subscriber("user").userId();

    @Test
    void waitsDoubleFrom30SecondsToHalfAnHourUntilTheMessageExpiresAndAReplayStartsAgain() {
        skill.down = true;
        SERVICE.send(skill.message(user, "{'expiresAfterSeconds': 7200}"));

        DeliveryDetails delivery = skill.awaitAttempts(1);
        var waits = new ArrayList<Long>();
        while (delivery.state() == State.PENDING) {
            waits.add(EventsTestSkill.secondsUntilRetry(delivery));
            delivery = skill.awaitNextAttempt();
        }

        assertThat(waits).containsExactly(30L, 60L, 120L, 240L, 480L, 960L, 1800L, 1800L);
        assertThat(delivery.tries().getFirst().error()).isEqualTo("The skill is down.");
        assertThat(skill.received).hasSize(9).extracting(DeliverSkillEvent::id).containsOnly(delivery.id());
        assertThat(SERVICE.send(new ListDeliveries(partner, null, user, State.FAILED, null, 10))
                        .deliveries())
                .containsExactly(delivery);

        skill.down = false;
        SERVICE.assertRejects(new ReplayDelivery("another", delivery.id()), 404, "no such delivery");
        SERVICE.send(new ReplayDelivery(partner, delivery.id()));
        skill.awaitAttempts(10);
        assertThat(SERVICE.send(new DescribeDelivery(partner, delivery.id())).state())
                .isEqualTo(State.DELIVERED);
        SERVICE.assertRejects(new ReplayDelivery(partner, delivery.id()), 409, "DELIVERED");
    }

    @Test
    void messageThatHasExpiredIsNotDeliveredLate() {
        skill.down = true;
        SERVICE.send(skill.message(user, "{'expiresAfterSeconds': 60}"));
        skill.awaitAttempts(1);

        SERVICE.advanceClock(Duration.ofMinutes(2));

        assertThat(skill.awaitAttempts(2).state()).isEqualTo(State.FAILED);
        assertThat(skill.received).hasSize(1);
    }

    @Test
    void invalidMessageIsRejectedWithAmazonsStatus() {
        SERVICE.assertRejects(skill.message(user, "{'data': 'text'}"), 400, "data must be an object");
        SERVICE.assertRejects(skill.message(user, "{'data': {'a': '" + "x".repeat(6200) + "'}}"), 400, "data has");
        SERVICE.assertRejects(skill.message(user, "{'expiresAfterSeconds': 59}"), 400, "expiresAfterSeconds");
        SERVICE.assertRejects(skill.message(user, "{'expiresAfterSeconds': 86401}"), 400, "expiresAfterSeconds");
        SERVICE.assertRejects(skill.message("nobody", "{}"), 404, "userId");

        assertThat(skill.deliveries()).isEmpty();
    }
}
