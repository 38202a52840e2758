package io.antiphon.dialog.skill;

import io.antiphon.alexa.Scopes;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.ConfigureChannel;
import io.antiphon.messages.dialog.DescribeSkill;
import io.antiphon.messages.dialog.FindChannel;
import io.antiphon.messages.dialog.ListPermissions;
import io.antiphon.messages.dialog.ListSkills;
import io.antiphon.messages.dialog.RemoveSkill;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.dialog.SkillSummary;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Work;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

/** What can be asked about a skill once it is published. */
@Component
class SkillRequests {

    private final PublishedSkills skills;
    private final LiveSkills live;
    private final Erasures erasures;
    private final Clock clock;

    SkillRequests(PublishedSkills skills, LiveSkills live, Erasures erasures, Clock clock) {
        this.live = live;
        this.clock = clock;
        this.skills = skills;
        this.erasures = erasures;
    }

    @Handles
    SkillSummary describe(DescribeSkill request) {
        return skills.require(request.skill()).summary();
    }

    @Handles
    ListSkills.Listed list(ListSkills request) {
        return new ListSkills.Listed(skills.findByPartnerIdOrderById(request.partnerId()).stream()
                .map(PublishedSkill::summary)
                .toList());
    }

    @Handles
    ListPermissions.Listed permissions(ListPermissions request) {
        Set<String> declared =
                live.get(skills.require(request.skill()).revision()).manifest().permissions();
        return new ListPermissions.Listed(
                List.copyOf(declared),
                Scopes.KNOWN.stream().filter(scope -> !declared.contains(scope)).toList());
    }

    @Handles
    Done remove(RemoveSkill request, Work work) {
        return work.inTransaction(() -> {
            PublishedSkill skill = skills.require(request.skill());
            erasures.erase(request.subject());
            skills.delete(skill);
            work.publish(new SkillRemoved(request.skill(), clock.instant()));
            return Done.DONE;
        });
    }

    @Handles
    Done configure(ConfigureChannel request, Work work) {
        return work.inTransaction(() -> {
            skills.require(request.skill()).configure(request.channel(), request.settings());
            return Done.DONE;
        });
    }

    @Handles
    FindChannel.Found find(FindChannel request) {
        PublishedSkill skill =
                skills.findOneById(request.skillId()).orElseThrow(() -> SkillRef.unknown(request.skillId()));
        return new FindChannel.Found(
                skill.ref(), skill.settings(request.channel()).orElse(null));
    }
}
