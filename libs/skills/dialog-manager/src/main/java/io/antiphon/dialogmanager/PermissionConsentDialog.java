package io.antiphon.dialogmanager;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.locales.ConsentTexts;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Asks the user for permissions in the conversation, and tells the skill the result as Alexa's {@code AskFor} task
 * does.
 */
final class PermissionConsentDialog {

    static final String RESPONSE = "Connections.Response";

    enum ConsentDecision {
        ACCEPTED,
        DENIED,
        NOT_ANSWERED
    }

    private final DialogTexts texts;
    private final String skillName;

    PermissionConsentDialog(DialogTexts texts, String skillName) {
        this.texts = texts;
        this.skillName = skillName;
    }

    DialogAction start(Attachment.PermissionRequest request, DialogSkill<?> skill) {
        Optional<String> unknown = scopes(request).stream()
                .filter(scope -> !skill.mayAskFor(scope))
                .findFirst();
        if (unknown.isPresent()) {
            return responseToSkill(
                    request, "400", "'%s' is not a permission.".formatted(unknown.get()), ConsentDecision.NOT_ANSWERED);
        }
        return scopes(request).stream().allMatch(skill::isGranted)
                ? responseToSkill(request, "200", "OK", ConsentDecision.ACCEPTED)
                : askUser(new PendingQuestion.ConsentQuestion(request, false));
    }

    DialogAction askUser(PendingQuestion.ConsentQuestion pending) {
        var consentTexts = new ConsentTexts(texts.locale());
        Speech speech = Speech.plain(consentTexts.question(skillName, scopes(pending.request())));
        return new DialogAction.ReplyToUser(
                Reply.ask(speech).withReprompt(speech).with(texts.yesAndNo()), pending);
    }

    /** A denial does not revoke permissions that were granted earlier. */
    DialogAction applyDecision(DialogAction.ApplyConsent applyConsent, DialogSkill<?> skill) {
        if (applyConsent.decision() == ConsentDecision.ACCEPTED) {
            skill.grant(scopes(applyConsent.request()));
        }
        return responseToSkill(applyConsent.request(), "200", "OK", applyConsent.decision());
    }

    private static List<String> scopes(Attachment.PermissionRequest request) {
        return request.permissions().stream()
                .map(PermissionScopes::canonical)
                .distinct()
                .toList();
    }

    /** The response has the fields of both versions of the {@code AskFor} request. */
    private static DialogAction responseToSkill(
            Attachment.PermissionRequest request, String code, String message, ConsentDecision decision) {
        ObjectNode fields =
                JsonNodeFactory.instance.objectNode().put("name", "AskFor").put("token", request.token());
        fields.putObject("status").put("code", code).put("message", message);
        ObjectNode payload = fields.putObject("payload")
                .put("status", decision.name())
                .put("isCardThrown", false)
                .put("permissionScope", request.permissions().getFirst());
        request.permissions()
                .forEach(scope -> payload.withArrayProperty("permissionScopes")
                        .addObject()
                        .put("permissionScope", scope)
                        .put("consentLevel", "ACCOUNT"));
        return new DialogAction.CallSkill(new Input.Event(RESPONSE, fields));
    }
}
