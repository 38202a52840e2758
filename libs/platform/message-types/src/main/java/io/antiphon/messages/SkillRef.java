package io.antiphon.messages;

import java.util.Locale;

/**
 * Identifies a skill, together with the partner that refers to it. A skill of another partner is treated as if it did
 * not exist.
 */
public record SkillRef(String partnerId, String skillId) {

    public static SkillRef of(TokenGrant grant) {
        return new SkillRef(grant.partnerId(), grant.skillId());
    }

    public static SkillRef ofPath(String path) {
        return new SkillRef(path.substring(0, path.indexOf('/')), path.substring(path.indexOf('/') + 1));
    }

    /** Returns {@code partnerId/skillId}, the form that is stored in database columns. */
    public String path() {
        return partnerId + "/" + skillId;
    }

    public UserRef user(String userId) {
        return new UserRef(this, userId);
    }

    public DataSubject subject() {
        return DataSubject.of(partnerId, skillId);
    }

    /** Converts a name to a part of an environment variable's name. The result never has two underscores in a row. */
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
