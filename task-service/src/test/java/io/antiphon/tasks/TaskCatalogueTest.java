package io.antiphon.tasks;

import static io.antiphon.tasks.TaskServiceFixture.OFFERED_TASKS;
import static io.antiphon.tasks.TaskServiceFixture.SERVICE;
import static io.antiphon.testing.TestIds.unique;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.DescribeTasks;
import io.antiphon.messages.dialog.SkillPublished;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.tasks.FindTaskProviders;
import io.antiphon.messages.tasks.ReadTaskDefinition;
import io.antiphon.messages.tasks.SearchTasks;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.testing.http.Json;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TaskCatalogueTest {

    private final String partner = unique("partner");
    private final SkillRef skill = new SkillRef(partner, unique("skill"));

    @Test
    void everyKeywordMustMatchWhateverItsCase() {
        publish(skill, task("CountDown", 1, true));

        assertThat(search(partner, "ZERO, count numbers")).containsExactly("CountDown/1");
        assertThat(search(partner, "")).containsExactly("CountDown/1");
        assertThat(search(partner, "taxi count")).isEmpty();
    }

    @Test
    void anotherPartnerSeesOnlyThePublicTasksThatTheSkillDefinesItself() {
        publish(skill, task("Open", 1, true), task("Closed", 1, false), task("AMAZON.PrintPDF", 1, true));
        var closed = new TaskId(skill.skillId() + ".Closed", 1);

        assertThat(search(partner, "")).containsExactly("Open/1", "Closed/1", "AMAZON.PrintPDF/1");
        assertThat(search("another", "")).containsExactly("Open/1");
        assertThat(SERVICE.send(new ReadTaskDefinition(partner, closed))).isEqualTo(Json.json("{'openapi': '3.0.0'}"));
        SERVICE.assertRejects(new ReadTaskDefinition("another", closed), 404, "no such task");
    }

    @Test
    void newVersionOfTheSkillReplacesItsTasksAndRemovalDeletesThem() {
        publish(skill, task("CountDown", 1, true), task("CountDown", 2, true));

        publish(skill, task("CountDown", 3, true), task("CountDown", 2, false));
        assertThat(search(partner, "")).containsExactly("CountDown/2", "CountDown/3");
        assertThat(search("another", "")).containsExactly("CountDown/3");

        SERVICE.publish(new SkillRemoved(skill, Instant.now()));
        assertThat(search(partner, "")).isEmpty();
    }

    @Test
    void skillThatHasOfferedATaskLongestStaysItsFirstProvider() {
        var later = new SkillRef(partner, unique("later"));
        DescribeTasks.Task print = task("AMAZON.PrintPDF", 1, true);

        publish(skill, print);
        publish(later, print);
        publish(skill, print);

        assertThat(SERVICE.send(new FindTaskProviders(partner, print.id())).skillIds())
                .containsExactly(skill.skillId(), later.skillId());
    }

    private static void publish(SkillRef provider, DescribeTasks.Task... tasks) {
        OFFERED_TASKS.put(provider, List.of(tasks));
        SERVICE.publish(new SkillPublished(provider, 1));
    }

    private static DescribeTasks.Task task(String name, int version, boolean isPublic) {
        return new DescribeTasks.Task(
                new TaskId(name, version),
                isPublic,
                Map.of(Locale.US, "Count down"),
                "Counts to zero.",
                List.of("numbers"),
                Json.json("{'openapi': '3.0.0'}"));
    }

    private List<String> search(String partnerId, String keywords) {
        return SERVICE
                .send(new SearchTasks(partnerId, keywords, skill.skillId(), Locale.US, null, 10))
                .taskSummaryList()
                .stream()
                .map(task -> task.name().replace(skill.skillId() + ".", "") + "/" + task.version())
                .toList();
    }
}
