package io.antiphon.sentencemodels;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Chooses the encoder for a language: a pulled model if there is one, or else the bundled model for English, or else
 * none. The choice never changes while the process runs, and a model is loaded when it is first needed.
 */
public final class SentenceEncoders {
    /** The encoder of a language that has no sentence model. Its vectors have no dimensions. */
    public static final SentenceEncoder NONE = new EmptySentenceEncoder();

    private final Map<SentenceModel, InstalledModel> installed = new LinkedHashMap<>();
    private final Map<SentenceModel, SentenceEncoder> loaded = new ConcurrentHashMap<>();

    SentenceEncoders(Optional<Path> folder, List<SentenceModel> models) {
        for (SentenceModel model : models) {
            folder.map(path -> InstalledModel.in(path, model))
                    .filter(InstalledModel::exists)
                    .ifPresent(files -> installed.put(model, files));
        }
    }

    /** Uses the models that are in the folder now. */
    public static SentenceEncoders in(Optional<Path> folder) {
        return new SentenceEncoders(folder, SentenceModel.ALL);
    }

    /** Uses the models that the user of this process has pulled. All callers share one instance. */
    public static SentenceEncoders ofUser() {
        return OfUser.INSTANCE;
    }

    /** Returns the encoder that a locale has without any pulled model. */
    public static SentenceEncoder bundled(Locale locale) {
        return locale.getLanguage().equals("en") ? BundledEnglishModel.encoder() : NONE;
    }

    public SentenceEncoder forLocale(Locale locale) {
        for (Map.Entry<SentenceModel, InstalledModel> entry : installed.entrySet()) {
            if (entry.getKey().supports(locale)) {
                return loaded.computeIfAbsent(entry.getKey(), model -> load(model, entry.getValue()));
            }
        }
        return bundled(locale);
    }

    public List<SentenceModel> pulledModels() {
        return List.copyOf(installed.keySet());
    }

    /** Throws a {@link SentenceModelException} if a pulled model is damaged. It loads no model. */
    public void requireIntact() {
        installed.values().forEach(InstalledModel::requireIntact);
    }

    private static SentenceEncoder load(SentenceModel model, InstalledModel files) {
        files.requireIntact();
        return new OnnxSentenceEncoder(model.kind(), model.id(), model.dimensions(), () -> OnnxModel.load(files));
    }

    private static final class OfUser {
        static final SentenceEncoders INSTANCE = in(ModelFolderSetting.ofUser(System.getenv()));
    }
}
