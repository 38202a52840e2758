package io.antiphon.dialog.storage;

import io.antiphon.dialog.inspection.Witness;
import io.antiphon.dialog.url.PublicUrl;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.Inspection;
import io.antiphon.messages.storage.MediaLink;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Vault;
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
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** Replaces the pre-signed S3 URLs in a remote skill's response with links that the gateway serves. */
@Component
public class MediaLinks {

    private static final Logger LOG = LoggerFactory.getLogger(MediaLinks.class);

    private final JdbcClient jdbc;
    private final SkillStorage storage;
    private final PublicUrl publicUrl;
    private final Vault vault;
    private final Clock clock;

    MediaLinks(JdbcClient jdbc, SkillStorage storage, PublicUrl publicUrl, Vault vault, Clock clock) {
        this.jdbc = jdbc;
        this.storage = storage;
        this.publicUrl = publicUrl;
        this.vault = vault;
        this.clock = clock;
    }

    /**
     * Changes the envelope's response and gives the envelope. Its session attributes are the skill's own, and stay.
     * A response may quote a user, so only a URL that was signed with one of the skill's client secrets gets a link.
     */
    public JsonNode replaceIn(JsonNode envelope, SkillRef skill, List<String> secrets, Witness witness) {
        Instant now = clock.instant();
        var links = new HashMap<PresignedUrl, String>();
        replaceTexts(
                envelope.path("response"),
                text -> PresignedUrl.replaceAll(
                        text, secrets, now, url -> links.computeIfAbsent(url, first -> link(first, skill, witness))));
        return envelope;
    }

    private String link(PresignedUrl url, SkillRef skill, Witness witness) {
        long skillPk = jdbc.sql("select pk from skills where id = ? and partner_id = ?")
                .params(skill.skillId(), skill.partnerId())
                .query((row, n) -> row.getLong(1))
                .optional()
                .orElseThrow(skill::unknown);
        try {
            witness.watch(
                    Inspection.Kind.SERVICE,
                    "Media " + url.key(),
                    null,
                    () -> storage.findObject(skillPk, url.bucket(), url.key()).orElseThrow(() -> missing(url.key())),
                    found -> Map.of("bytes", found.summary().size()));
        } catch (FileNotFoundException e) {
            logMissing(skill, url.key());
        }
        // Some players go by the file's extension, so the link ends in its name.
        String name = url.key().substring(url.key().lastIndexOf('/') + 1).replaceAll("[^\\w.-]", "_");
        Sealed token = new MediaLink(skillPk, url.bucket(), url.key(), url.expiresAt()).seal(vault);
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
