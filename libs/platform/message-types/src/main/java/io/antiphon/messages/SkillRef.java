package io.antiphon.messages;

import java.util.Locale;

/** A skill, as asked for by a partner. Another partner's skill is as unknown as one that does not exist. */
public record SkillRef(String partnerId, String skillId) {

    public static SkillRef of(TokenGrant grant) {
        return new SkillRef(grant.partnerId(), grant.skillId());
    }

    public static SkillRef ofPath(String path) {
        return new SkillRef(path.substring(0, path.indexOf('/')), path.substring(path.indexOf('/') + 1));
    }

    /** Both ids in one, for a column. */
    public String path() {
        return partnerId + "/" + skillId;
    }

    public UserRef user(String userId) {
        return new UserRef(this, userId);
    }

    public DataSubject subject() {
        return DataSubject.of(partnerId, skillId);
    }

    /** A name as part of an environment variable's. It never holds two underscores running. */
    public static String toEnvironmentName(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", "_").replaceAll("^_|_$", "");
    }

    public static ServiceException revokedTokenError() {
        return new ServiceException(403, "INVALID_TOKEN", "The token's skill has been removed.");
    }

    public ServiceException notFoundError() {
        return notFoundError(skillId);
    }

    public static ServiceException notFoundError(String skillId) {
        return new ServiceException(
                404,
                "UNKNOWN_SKILL",
                "There is no skill '%1$s'. Publish it with PUT /v1/skills/%1$s.".formatted(skillId));
    }
}
