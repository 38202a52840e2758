package io.antiphon.dialog.storage;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.storage.MediaLink;
import io.antiphon.messages.storage.ReadMedia;
import io.antiphon.messaging.Handles;
import io.antiphon.secrets.Encryptor;
import io.antiphon.storage.s3.ObjectStore;
import org.springframework.stereotype.Component;

/** Reads part of the file that a media link leads to, so that the gateway can serve it. */
@Component
class MediaRequestHandler {

    private final SkillStorage storage;
    private final Encryptor encryptor;

    MediaRequestHandler(SkillStorage storage, Encryptor encryptor) {
        this.storage = storage;
        this.encryptor = encryptor;
    }

    @Handles
    ReadMedia.Part read(ReadMedia request) {
        ObjectStore.StoredObject file = MediaLink.decrypt(request.link().text(), encryptor)
                .flatMap(link -> storage.findObject(link.skillPk(), link.bucket(), link.key()))
                .orElseThrow(() -> new ServiceException(
                        404,
                        "UNKNOWN_MEDIA",
                        "The skill has no such file. Its owner can add it to the skill's media folder."));
        ObjectStore.Summary summary = file.summary();
        long offset = Math.min(request.offset(), summary.size());
        byte[] content = file.content().read(offset, (int) Math.min(request.length(), summary.size() - offset));
        // If a skill uploads an object without a content type, its SDK sends a generic type instead. The type is then
        // derived from the file's name.
        String type = summary.headers().getOrDefault("content-type", "");
        return new ReadMedia.Part(
                summary.size(),
                summary.etag(),
                type.isEmpty() || type.endsWith("/octet-stream") ? MediaFileRepository.typeByName(summary.key()) : type,
                summary.headers().get("content-encoding"),
                encryptor.encrypt(content));
    }
}
