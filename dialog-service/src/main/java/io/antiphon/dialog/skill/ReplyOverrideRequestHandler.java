package io.antiphon.dialog.skill;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.ListReplyOverrides;
import io.antiphon.messages.dialog.OverrideReplies;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.routing.SkillProject;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.findings.Finding;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Overrides the replies of a published Java or YAML skill, without a new version of its package. */
@Component
class ReplyOverrideRequestHandler {

    private final PublishedSkillRepository skills;
    private final SkillPackageRepository packages;
    private final StoredSkillReader reader;

    ReplyOverrideRequestHandler(
            PublishedSkillRepository skills, SkillPackageRepository packages, StoredSkillReader reader) {
        this.skills = skills;
        this.packages = packages;
        this.reader = reader;
    }

    @Handles
    OverrideReplies.Changed change(OverrideReplies request, UnitOfWork work) {
        Locale locale = SkillProject.replyLocale(request.locale())
                .orElseThrow(() -> ServiceException.invalid(
                        "'%s' is not a locale. Write it like en-US, en or default.".formatted(request.locale())));
        PublishedSkill skill = skills.require(request.skill());
        String json = request.json();
        List<Finding> warnings = json == null ? List.of() : check(skill, locale, json);
        return work.inTransaction(() -> {
            packages.changeReplies(skill, locale, json);
            return new OverrideReplies.Changed(StoredSkillReader.findings(warnings));
        });
    }

    @Handles
    ListReplyOverrides.Listed list(ListReplyOverrides request) {
        ObjectNode all = JsonNodeFactory.instance.objectNode();
        packages.changedReplies(skills.require(request.skill()))
                .forEach((locale, json) -> all.set(
                        locale.equals(Locale.ROOT) ? "default" : locale.toLanguageTag(),
                        JsonMapper.shared().readTree(json)));
        return new ListReplyOverrides.Listed(all);
    }

    private List<Finding> check(PublishedSkill skill, Locale locale, String json) {
        if (skill.summary().endpoint() != null) {
            throw new ServiceException(
                    409,
                    "REMOTE_SKILL",
                    "A remote skill builds its replies in its own code. Only the replies of a Java or YAML skill can be changed.");
        }
        Map<Locale, String> replies = packages.changedReplies(skill);
        replies.put(locale, json);
        PackageReadResult result = reader.read(
                        skill.ref(), packages.find(skill).orElseThrow(skill.ref()::notFoundError), replies)
                .readResult();
        Predicate<Finding> inChangedReplies =
                finding -> finding.file().equals(SkillProject.replyOverridesFileName(locale));
        List<Finding> errors = result.errors().stream().filter(inChangedReplies).toList();
        List<Finding> warnings =
                result.warnings().stream().filter(inChangedReplies).toList();
        if (!errors.isEmpty()) {
            throw StoredSkillReader.invalidPackageError("The replies", errors, warnings);
        }
        return warnings;
    }
}
