package io.antiphon.dialog.skill;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.messages.Done;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.ConfigureChannel;
import io.antiphon.messages.dialog.DescribeSkill;
import io.antiphon.messages.dialog.FindChannelSettings;
import io.antiphon.messages.dialog.ListPermissions;
import io.antiphon.messages.dialog.ListSkills;
import io.antiphon.messages.dialog.RemoveSkill;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.dialog.SkillSummary;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Describes, lists and removes published skills, and reads and writes their channel settings. */
@Component
class PublishedSkillRequestHandler {

    private final PublishedSkillRepository skills;
    private final LoadedSkillCache loadedSkills;
    private final ErasureLog erasures;
    private final Clock clock;

    PublishedSkillRequestHandler(
            PublishedSkillRepository skills, LoadedSkillCache loadedSkills, ErasureLog erasures, Clock clock) {
        this.loadedSkills = loadedSkills;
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
    ListPermissions.Listed listPermissions(ListPermissions request) {
        Set<String> declared = loadedSkills
                .get(skills.require(request.skill()).revision())
                .manifest()
                .permissions();
        return new ListPermissions.Listed(
                List.copyOf(declared),
                PermissionScopes.KNOWN.stream()
                        .filter(scope -> !declared.contains(scope))
                        .toList());
    }

    @Handles
    Done remove(RemoveSkill request, UnitOfWork work) {
        return work.inTransaction(() -> {
            PublishedSkill skill = skills.require(request.skill());
            erasures.erase(request.subject());
            skills.delete(skill);
            work.publish(new SkillRemoved(request.skill(), clock.instant()));
            return Done.DONE;
        });
    }

    @Handles
    Done configureChannel(ConfigureChannel request, UnitOfWork work) {
        return work.inTransaction(() -> {
            skills.require(request.skill()).configure(request.channel(), request.settings());
            return Done.DONE;
        });
    }

    @Handles
    FindChannelSettings.Found findChannelSettings(FindChannelSettings request) {
        PublishedSkill skill =
                skills.findOneById(request.skillId()).orElseThrow(() -> SkillRef.notFoundError(request.skillId()));
        return new FindChannelSettings.Found(
                skill.ref(), skill.settings(request.channel()).orElse(null));
    }
}
