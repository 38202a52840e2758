package io.antiphon.cli.dev;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Loads each skill, and reloads it when its files change. Each skill has its own thread, so that a slow skill does not
 * delay the others.
 */
final class SkillFolderWatcher implements AutoCloseable {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(400);
    private static final Duration SLOW_SKILL_TIMEOUT = Duration.ofSeconds(15);

    private final List<DevSkillLoader> skills;
    private final DevMessagePrinter terminal;
    private final List<Thread> threads;
    private final Set<DevSkillLoader> loading;

    SkillFolderWatcher(List<DevSkillLoader> skills, DevMessagePrinter terminal) {
        this.skills = skills;
        this.terminal = terminal;
        this.loading = new HashSet<>(skills);
        this.threads = skills.stream()
                .map(skill ->
                        Thread.ofPlatform().name("skill " + skill.id()).daemon().unstarted(() -> watch(skill)))
                .toList();
    }

    SkillFolderWatcher start() {
        threads.forEach(Thread::start);
        return this;
    }

    /**
     * Waits until every skill has loaded or failed. Once one skill is usable, this method stops waiting for skills that
     * are slow to install or start.
     *
     * @return the ids of the skills that are still loading
     */
    synchronized List<String> awaitLoaded() throws InterruptedException {
        while (!loading.isEmpty()) {
            int before = loading.size();
            TimeUnit.SECONDS.timedWait(this, SLOW_SKILL_TIMEOUT.toSeconds());
            if (loading.size() == before
                    && loading.stream().allMatch(DevSkillLoader::hasLambda)
                    && !publishedIds().isEmpty()) {
                break;
            }
        }
        return skills.stream().filter(loading::contains).map(DevSkillLoader::id).toList();
    }

    List<String> publishedIds() {
        return skills.stream()
                .filter(skill -> skill.published().isPresent())
                .map(DevSkillLoader::id)
                .toList();
    }

    @Override
    public void close() {
        threads.forEach(Thread::interrupt);
        skills.parallelStream().forEach(DevSkillLoader::close);
    }

    private void watch(DevSkillLoader skill) {
        try {
            loadFirstVersion(skill);
            while (true) {
                Thread.sleep(POLL_INTERVAL);
                skill.reloadIfChanged();
            }
        } catch (InterruptedException stopped) {
            // Dev mode is stopping.
        }
    }

    private void loadFirstVersion(DevSkillLoader skill) throws InterruptedException {
        try {
            if (skill.tryToLoad()) {
                terminal.printStarted("Skill " + skill.id());
            }
        } finally {
            synchronized (this) {
                loading.remove(skill);
                notifyAll();
            }
        }
    }
}
