package io.antiphon.dialogmodel;

import io.antiphon.alexa.ConsentTexts;
import io.antiphon.alexa.Scopes;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Asks the user for permissions in words, and tells the skill the outcome as Alexa's {@code AskFor} does. */
final class Consents {

    static final String RESPONSE = "Connections.Response";

    enum Decision {
        ACCEPTED,
        DENIED,
        NOT_ANSWERED
    }

    private final Wording wording;
    private final String skillName;

    Consents(Wording wording, String skillName) {
        this.wording = wording;
        this.skillName = skillName;
    }

    Move ask(Attachment.PermissionRequest request, SkillAccess<?> skill) {
        Optional<String> unknown = scopes(request).stream()
                .filter(scope -> !skill.mayAskFor(scope))
                .findFirst();
        if (unknown.isPresent()) {
            return response(
                    request, "400", "'%s' is not a permission.".formatted(unknown.get()), Decision.NOT_ANSWERED);
        }
        return scopes(request).stream().allMatch(skill::isGranted)
                ? response(request, "200", "OK", Decision.ACCEPTED)
                : question(new Pending.Consent(request, false));
    }

    Move question(Pending.Consent pending) {
        var texts = new ConsentTexts(wording.locale());
        Speech speech = Speech.plain(texts.question(skillName, scopes(pending.request())));
        return new Move.Say(Reply.ask(speech).withReprompt(speech).with(wording.yesAndNo()), pending);
    }

    /** A no leaves alone what was granted before. */
    Move carryOut(Move.Decide decide, SkillAccess<?> skill) {
        if (decide.decision() == Decision.ACCEPTED) {
            skill.grant(scopes(decide.request()));
        }
        return response(decide.request(), "200", "OK", decide.decision());
    }

    private static List<String> scopes(Attachment.PermissionRequest request) {
        return request.permissions().stream().map(Scopes::canonical).distinct().toList();
    }

    /** It has the fields of both versions of the request. */
    private static Move response(Attachment.PermissionRequest request, String code, String message, Decision decision) {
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
        return new Move.Call(new Input.Event(RESPONSE, fields));
    }
}
