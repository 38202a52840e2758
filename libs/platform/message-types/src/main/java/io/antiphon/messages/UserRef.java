package io.antiphon.messages;


/** One user of one skill. */
public record UserRef(SkillRef skill, String userId) {

    public static UserRef of(Grant.ForUser grant) {
        return SkillRef.of(grant).user(grant.userId());
    }

    public static Refusal voidToken() {
        return new Refusal(401, "INVALID_TOKEN", "The token's user or skill has been erased.");
    }

    public String key() {
        return skill.path() + "/" + userId;
    }

    public Subject subject() {
        return Subject.of(skill.partnerId(), skill.skillId(), userId);
    }
}
