package io.antiphon.dialog.skill;

import io.antiphon.messages.SkillRef;
import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.Repository;

interface PublishedSkillRepository extends Repository<PublishedSkill, Long> {

    Optional<PublishedSkill> findByPk(long pk);

    Optional<PublishedSkill> findOneById(String id);

    Optional<PublishedSkill> findByClientId(String clientId);

    List<PublishedSkill> findByPartnerIdOrderById(String partnerId);

    void save(PublishedSkill skill);

    void delete(PublishedSkill skill);

    default PublishedSkill require(SkillRef skill) {
        return findOneById(skill.skillId())
                .filter(found -> found.ref().equals(skill))
                .orElseThrow(skill::notFoundError);
    }
}
