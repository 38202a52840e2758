package io.antiphon.dialog.skill;

import io.antiphon.messages.SkillRef;
import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.Repository;

/** Stores the published skills of all partners, with Spring Data JPA. */
interface PublishedSkillRepository extends Repository<PublishedSkill, Long> {

    Optional<PublishedSkill> findByPk(long pk);

    Optional<PublishedSkill> findOneById(String id);

    Optional<PublishedSkill> findByClientId(String clientId);

    List<PublishedSkill> findByPartnerIdOrderById(String partnerId);

    void save(PublishedSkill skill);

    void delete(PublishedSkill skill);

    /** Returns the skill, or throws a 404 if it does not exist or belongs to another partner. */
    default PublishedSkill require(SkillRef skill) {
        return findOneById(skill.skillId())
                .filter(found -> found.ref().equals(skill))
                .orElseThrow(skill::notFoundError);
    }
}
