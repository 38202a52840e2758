package io.antiphon.gateway.support;

import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Reply;
import io.antiphon.messages.Done;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.dialog.ConfigureChannel;
import io.antiphon.messages.dialog.DescribeSkill;
import io.antiphon.messages.dialog.FindChannelSettings;
import io.antiphon.messages.dialog.ListSkills;
import io.antiphon.messages.dialog.Ping;
import io.antiphon.messages.dialog.PublishSkill;
import io.antiphon.messages.dialog.SkillSummary;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.secrets.BearerTokens;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.service.ServiceHarness;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A skill as the gateway sees it through dialog-service. It stores channel settings, records the turns that it gets, and
 * returns the reply that the test has set.
 */
public final class FakeSkill {

    public static final String DEFAULT_REPLY = "Yes?";

    private static final Map<String, FakeSkill> BY_ID = new ConcurrentHashMap<>();

    private final SkillRef ref;
    private final Map<String, EncryptedText> settings = new ConcurrentHashMap<>();
    private final List<TakeTurn> turns = new CopyOnWriteArrayList<>();
    private final List<PublishSkill> publications = new CopyOnWriteArrayList<>();
    private volatile Reply reply = Reply.ask(DEFAULT_REPLY);

    /** Creates a skill of the operator. */
    public FakeSkill() {
        this("default");
    }

    public FakeSkill(String partnerId) {
        this.ref = new SkillRef(partnerId, TestIds.unique("skill"));
        BY_ID.put(ref.skillId(), this);
    }

    static void answerForDialogService(ServiceHarness gateway) {
        gateway.answer(Ping.class, request -> Done.DONE);
        gateway.answer(ListSkills.class, request -> new ListSkills.Listed(List.of()));
        gateway.answer(DescribeSkill.class, request -> require(request.skill()).summary());
        gateway.answer(PublishSkill.class, request -> require(request.skill()).publish(request));
        gateway.answer(
                ConfigureChannel.class, request -> require(request.skill()).configure(request));
        gateway.answer(FindChannelSettings.class, request -> {
            FakeSkill skill = BY_ID.get(request.skillId());
            return new FindChannelSettings.Found(skill.ref, skill.settings.get(request.channel()));
        });
        gateway.answer(TakeTurn.class, request -> require(request.skill()).takeTurn(request));
    }

    public String id() {
        return ref.skillId();
    }

    public String path() {
        return "/v1/skills/" + id();
    }

    public void repliesWith(Reply reply) {
        this.reply = reply;
    }

    public List<TakeTurn> turns() {
        return turns;
    }

    public List<PublishSkill> publications() {
        return publications;
    }

    /** Returns a bearer token with which this skill acts for the user. */
    public String tokenFor(String userId) {
        return TestGateway.GATEWAY
                .bean(BearerTokens.class)
                .issue(new TokenGrant.ForUser(ref.partnerId(), id(), userId, true, Instant.now()));
    }

    private static FakeSkill require(SkillRef ref) {
        FakeSkill skill = BY_ID.get(ref.skillId());
        if (skill == null || !skill.ref.equals(ref)) {
            throw ref.notFoundError();
        }
        return skill;
    }

    private SkillSummary summary() {
        return new SkillSummary(
                id(), 1, List.of("en-US"), null, "client", List.copyOf(settings.keySet()), Instant.EPOCH);
    }

    private PublishSkill.Published publish(PublishSkill request) {
        publications.add(request);
        return new PublishSkill.Published(summary(), List.of(), null, false);
    }

    private Done configure(ConfigureChannel request) {
        settings.compute(request.channel(), (channel, old) -> request.settings());
        return Done.DONE;
    }

    private TurnResult takeTurn(TakeTurn request) {
        turns.add(request);
        DynamicEntities entities =
                reply.all(DynamicEntities.class).stream().findFirst().orElse(null);
        boolean ended = reply.next() == Reply.Next.END;
        return new TurnResult(reply, Locale.US, "session", ended, null, null, entities, List.of(), null, List.of());
    }
}
