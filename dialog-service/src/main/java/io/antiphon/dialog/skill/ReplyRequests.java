package io.antiphon.dialog.skill;

import io.antiphon.flow.Project;
import io.antiphon.messages.dialog.ChangeReplies;
import io.antiphon.messages.dialog.ListChangedReplies;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.skillpackage.Finding;
import io.antiphon.skillpackage.Reading;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Changes what a running skill says, without a new version. */
@Component
class ReplyRequests {

    private final PublishedSkills skills;
    private final Packages packages;
    private final SkillProjects projects;

    ReplyRequests(PublishedSkills skills, Packages packages, SkillProjects projects) {
        this.skills = skills;
        this.packages = packages;
        this.projects = projects;
    }

    @Handles
    ChangeReplies.Changed change(ChangeReplies request, Work work) {
        Locale locale = Project.replyLocale(request.locale())
                .orElseThrow(() -> Refusal.invalid(
                        "'%s' is not a locale. Write it like en-US, en or default.".formatted(request.locale())));
        PublishedSkill skill = skills.require(request.skill());
        String json = request.json();
        List<Finding> warnings = json == null ? List.of() : check(skill, locale, json);
        return work.inTransaction(() -> {
            packages.changeReplies(skill, locale, json);
            return new ChangeReplies.Changed(SkillProjects.findings(warnings));
        });
    }

    @Handles
    ListChangedReplies.Listed list(ListChangedReplies request) {
        ObjectNode all = JsonNodeFactory.instance.objectNode();
        packages.changedReplies(skills.require(request.skill()))
                .forEach((locale, json) -> all.set(
                        locale.equals(Locale.ROOT) ? "default" : locale.toLanguageTag(),
                        JsonMapper.shared().readTree(json)));
        return new ListChangedReplies.Listed(all);
    }

    private List<Finding> check(PublishedSkill skill, Locale locale, String json) {
        if (skill.summary().endpoint() != null) {
            throw new Refusal(
                    409,
                    "REMOTE_SKILL",
                    "A remote skill words its own replies. Only those of a Java or YAML skill can be changed.");
        }
        Map<Locale, String> replies = packages.changedReplies(skill);
        replies.put(locale, json);
        Reading reading = projects.read(skill.ref(), packages.find(skill).orElseThrow(skill.ref()::unknown), replies)
                .reading();
        Predicate<Finding> own = finding -> finding.file().equals(Project.changedReplies(locale));
        List<Finding> errors = reading.errors().stream().filter(own).toList();
        List<Finding> warnings = reading.warnings().stream().filter(own).toList();
        if (!errors.isEmpty()) {
            throw SkillProjects.unusable("The replies", errors, warnings);
        }
        return warnings;
    }
}
