package io.antiphon.dialog.user.household;

import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.messages.dialog.FindListSubscribers;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messaging.Handles;
import org.springframework.stereotype.Component;

/** Finds the skills that may be told about a change to a household's lists, and the members for whom they are told. */
@Component
class ListSubscriberRequestHandler {

    private final HouseholdMemberRepository members;
    private final LoadedSkillCache skills;

    ListSubscriberRequestHandler(HouseholdMemberRepository members, LoadedSkillCache skills) {
        this.members = members;
        this.skills = skills;
    }

    @Handles
    FindListSubscribers.Found find(FindListSubscribers request) {
        return new FindListSubscribers.Found(members.findWithPermission(request.household(), ListApiCall.READ).stream()
                .map(member -> new FindListSubscribers.Listener(
                        member.user(), skills.get(member.skill()).manifest().subscriptions()))
                .toList());
    }
}
