package io.antiphon.tasks;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Stores the tasks that skills offer. A partner sees its own tasks and the listed tasks of other partners. */
interface TaskCatalogueRepository extends Repository<CatalogueTask, Long> {

    List<CatalogueTask> findBySkill(String skillPath);

    List<CatalogueTask> findFirst100ByPartnerIdAndNameAndVersionOrderByPk(String partnerId, String name, int version);

    @Query("""
            select t from CatalogueTask t
            where t.name = :name and t.version = :version and (t.partnerId = :partnerId or t.listed = true)
            order by t.pk limit 1""")
    Optional<CatalogueTask> findVisible(String partnerId, String name, int version);

    /**
     * Finds the visible tasks whose search text contains every keyword.
     *
     * @param providerSkillId empty for the tasks of all skills
     */
    @Query(nativeQuery = true, value = """
            select * from catalogue
            where (partner_id = :partnerId or listed) and pk > :afterPk
              and :providerSkillId in ('', split_part(skill, '/', 2))
              and not exists (select from unnest(cast(:keywords as text[])) keyword where strpos(words, keyword) = 0)
            order by pk limit :limit""")
    List<CatalogueTask> search(String partnerId, String providerSkillId, String[] keywords, long afterPk, int limit);

    void save(CatalogueTask task);

    void delete(CatalogueTask task);
}
