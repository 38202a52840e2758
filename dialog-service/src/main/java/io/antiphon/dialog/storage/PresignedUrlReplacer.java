package io.antiphon.dialog.storage;

import io.antiphon.dialog.inspection.TurnRecorder;
import io.antiphon.dialog.url.PublicUrlBuilder;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.TurnInspection;
import io.antiphon.messages.storage.MediaLink;
import io.antiphon.secrets.Encryptor;
import io.antiphon.storage.s3.PresignedUrl;
import java.io.FileNotFoundException;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** Replaces the pre-signed S3 URLs in a remote skill's response with links that the gateway serves. */
@Component
public class PresignedUrlReplacer {

    private static final Logger LOG = LoggerFactory.getLogger(PresignedUrlReplacer.class);

    private final MediaFileRepository media;
    private final SkillStorage storage;
    private final PublicUrlBuilder publicUrl;
    private final Encryptor encryptor;
    private final Clock clock;

    PresignedUrlReplacer(
            MediaFileRepository media,
            SkillStorage storage,
            PublicUrlBuilder publicUrl,
            Encryptor encryptor,
            Clock clock) {
        this.media = media;
        this.storage = storage;
        this.publicUrl = publicUrl;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    /**
     * Changes the response in place and returns the envelope. The session attributes belong to the skill and stay
     * unchanged. A response may quote a user, so only a URL that was signed with one of the skill's client secrets gets
     * a link.
     */
    public JsonNode replaceIn(JsonNode envelope, SkillRef skill, List<String> secrets, TurnRecorder recorder) {
        Instant now = clock.instant();
        var links = new HashMap<PresignedUrl, String>();
        replaceTexts(
                envelope.path("response"),
                text -> PresignedUrl.replaceAll(
                        text, secrets, now, url -> links.computeIfAbsent(url, first -> link(first, skill, recorder))));
        return envelope;
    }

    private String link(PresignedUrl url, SkillRef skill, TurnRecorder recorder) {
        long skillPk = media.requireSkillPk(skill);
        try {
            recorder.record(
                    TurnInspection.Kind.SERVICE,
                    "Media " + url.key(),
                    null,
                    () -> storage.findObject(skillPk, url.bucket(), url.key()).orElseThrow(() -> missing(url.key())),
                    storedObject -> Map.of("bytes", storedObject.summary().size()));
        } catch (FileNotFoundException e) {
            logMissing(skill, url.key());
        }
        // Some media players rely on the file's extension, so the link ends with the file's name.
        String name = url.key().substring(url.key().lastIndexOf('/') + 1).replaceAll("[^\\w.-]", "_");
        EncryptedText token = new MediaLink(skillPk, url.bucket(), url.key(), url.expiresAt()).encrypt(encryptor);
        return publicUrl.of(MediaLink.PATH + token.text() + "/" + (name.matches("\\.*") ? "file" : name));
    }

    /** A key may hold a user's words or id, so it is logged only at the debug level. */
    private static void logMissing(SkillRef skill, String key) {
        LOG.warn(
                "Skill {} gave a link to a file that is missing. Inspect the turn to see which file.", skill.skillId());
        LOG.debug("The missing file of skill {} is {}.", skill.skillId(), key.replaceAll("\\p{Cntrl}", " "));
    }

    private static FileNotFoundException missing(String key) {
        return new FileNotFoundException(
                "The file %s is missing. Put it in the skill's folder as media/%s, and publish the skill again."
                        .formatted(key, key.replaceFirst("^Media/", "")));
    }

    private static JsonNode replaceTexts(JsonNode json, UnaryOperator<String> replacement) {
        if (json instanceof ObjectNode object) {
            object.properties().forEach(field -> field.setValue(replaceTexts(field.getValue(), replacement)));
        } else if (json instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                array.set(i, replaceTexts(array.get(i), replacement));
            }
        }
        return json.isString() ? StringNode.valueOf(replacement.apply(json.asString())) : json;
    }
}
