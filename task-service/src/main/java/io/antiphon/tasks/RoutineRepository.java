package io.antiphon.tasks;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.repository.Repository;

/** Stores users' routines. */
interface RoutineRepository extends Repository<Routine, Long> {

    /** Locks the row, because {@link TaskLaunchWorker} also changes it. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Routine> findBySkillAndUserIdAndRoutineId(String skillPath, String userId, String routineId);

    List<Routine> findBySkillAndUserIdOrderByRoutineId(String skillPath, String userId);

    long countBySkillAndUserId(String skillPath, String userId);

    void save(Routine routine);

    void delete(Routine routine);
}
