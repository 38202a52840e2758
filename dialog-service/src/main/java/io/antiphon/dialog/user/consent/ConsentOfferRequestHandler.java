package io.antiphon.dialog.user.consent;

import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.AcceptConsentOffer;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.skillpackage.manifest.SkillManifest;
import org.springframework.stereotype.Component;

/** Grants the permissions of a permission card when the user accepts them on the consent page. */
@Component
class ConsentOfferRequestHandler {

    private final UserStateRepository states;
    private final LoadedSkillCache skills;
    private final ErasureLog erasures;
    private final PermissionGranter permissions;

    ConsentOfferRequestHandler(
            UserStateRepository states, LoadedSkillCache skills, ErasureLog erasures, PermissionGranter permissions) {
        this.states = states;
        this.skills = skills;
        this.erasures = erasures;
        this.permissions = permissions;
    }

    @Handles
    Done accept(AcceptConsentOffer request, UnitOfWork work) {
        SkillManifest manifest = skills.get(states.load(request.user()).skill()).manifest();
        return work.inTransaction(() -> {
            if (erasures.erasedSince(request.subject(), request.offer().issuedAt())) {
                throw new ServiceException(
                        410, "ERASED", "The user or the skill of this consent link has been erased.");
            }
            permissions.grant(
                    states.loadFollowingLink(request.user()),
                    manifest,
                    request.offer().permissions());
            return Done.DONE;
        });
    }
}
