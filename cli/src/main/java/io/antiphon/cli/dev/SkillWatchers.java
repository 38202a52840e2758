package io.antiphon.cli.dev;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Loads each skill and reloads it when its files change, on a thread of its own, so that no skill holds up another. */
final class SkillWatchers implements AutoCloseable {
    private static final Duration LOOK_FOR_CHANGES = Duration.ofMillis(400);
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private final List<DevSkill> skills;
    private final Terminal terminal;
    private final List<Thread> threads;
    private final Set<DevSkill> loading;

    SkillWatchers(List<DevSkill> skills, Terminal terminal) {
        this.skills = skills;
        this.terminal = terminal;
        this.loading = new HashSet<>(skills);
        this.threads = skills.stream()
                .map(skill ->
                        Thread.ofPlatform().name("skill " + skill.id()).daemon().unstarted(() -> watch(skill)))
                .toList();
    }

    SkillWatchers start() {
        threads.forEach(Thread::start);
        return this;
    }

    /**
     * Waits until every skill has been loaded or has failed. Once a skill can be used, it stops waiting for others that
     * are slow to install or to start.
     *
     * @return the ids of those that are still loading
     */
    synchronized List<String> awaitLoaded() throws InterruptedException {
        while (!loading.isEmpty()) {
            int before = loading.size();
            TimeUnit.SECONDS.timedWait(this, PATIENCE.toSeconds());
            if (loading.size() == before
                    && loading.stream().allMatch(DevSkill::hasLambda)
                    && !publishedIds().isEmpty()) {
                break;
            }
        }
        return skills.stream().filter(loading::contains).map(DevSkill::id).toList();
    }

    List<String> publishedIds() {
        return skills.stream()
                .filter(skill -> skill.published().isPresent())
                .map(DevSkill::id)
                .toList();
    }

    @Override
    public void close() {
        threads.forEach(Thread::interrupt);
        skills.parallelStream().forEach(DevSkill::close);
    }

    private void watch(DevSkill skill) {
        try {
            loadFirstVersion(skill);
            while (true) {
                Thread.sleep(LOOK_FOR_CHANGES);
                skill.reloadIfChanged();
            }
        } catch (InterruptedException stopped) {
            // Dev mode is stopping.
        }
    }

    private void loadFirstVersion(DevSkill skill) throws InterruptedException {
        try {
            if (skill.tryToLoad()) {
                terminal.started("Skill " + skill.id());
            }
        } finally {
            synchronized (this) {
                loading.remove(skill);
                notifyAll();
            }
        }
    }
}
