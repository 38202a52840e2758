package io.antiphon.dialog.skill;

import io.antiphon.sentencemodels.ModelFolderSetting;
import io.antiphon.sentencemodels.SentenceEncoders;
import io.antiphon.sentencemodels.SentenceModel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings for language understanding.
 *
 * @param modelFolder a folder that {@code antiphon nlu pull} has filled with sentence models
 */
@ConfigurationProperties("antiphon.nlu")
record NluProperties(@DefaultValue(ModelFolderSetting.NONE) String modelFolder) {
    private static final Logger LOG = LoggerFactory.getLogger(NluProperties.class);

    /** Checks the folder now, so that a mistake stops the start of the service and not a user's turn. */
    SentenceEncoders encoders() {
        Optional<Path> folder = ModelFolderSetting.parse(modelFolder);
        if (folder.isPresent() && !(Files.isDirectory(folder.get()) && Files.isExecutable(folder.get()))) {
            throw new IllegalStateException(
                    "The setting nlu.model-folder names %s, which is not a folder that the service can read. Correct the setting, or remove it."
                            .formatted(folder.get()));
        }
        SentenceEncoders encoders = SentenceEncoders.in(folder);
        encoders.requireIntact();
        folder.ifPresent(path -> LOG.info(
                "The sentence models in {} are {}.",
                path,
                encoders.pulledModels().stream().map(SentenceModel::name).toList()));
        return encoders;
    }
}
