package io.antiphon.messages;

/** Identifies one user of one skill. */
public record UserRef(SkillRef skill, String userId) {

    public static UserRef of(TokenGrant.ForUser grant) {
        return SkillRef.of(grant).user(grant.userId());
    }

    public static ServiceException revokedTokenError() {
        return new ServiceException(401, "INVALID_TOKEN", "The token's user or skill has been erased.");
    }

    public String key() {
        return skill.path() + "/" + userId;
    }

    public DataSubject subject() {
        return DataSubject.of(skill.partnerId(), skill.skillId(), userId);
    }
}
