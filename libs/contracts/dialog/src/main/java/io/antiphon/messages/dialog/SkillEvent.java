package io.antiphon.messages.dialog;

import tools.jackson.databind.node.ObjectNode;

/**
 * A request to a skill outside any conversation, in Alexa's format.
 *
 * @param type the request type, such as {@code AlexaSkillEvent.SkillEnabled}
 * @param fields the request's fields other than its type, id, time and locale
 */
public record SkillEvent(String type, ObjectNode fields) {

    public static final String DISABLED = "AlexaSkillEvent.SkillDisabled";
    public static final String ACCOUNT_LINKED = "AlexaSkillEvent.SkillAccountLinked";
}
