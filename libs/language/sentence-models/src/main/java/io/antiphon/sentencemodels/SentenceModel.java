package io.antiphon.sentencemodels;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * A sentence model that {@code antiphon nlu pull} can download.
 *
 * @param repository the model's name at Hugging Face
 * @param revision the commit of the repository from which the files are taken
 * @param languages the codes of the languages for which the model is used
 */
public record SentenceModel(
        String repository,
        String revision,
        SentenceEncoder.Kind kind,
        int dimensions,
        Set<String> languages,
        List<PublishedFile> files) {
    public static final String CONFIG = "config.json";
    public static final String TOKENIZER = "tokenizer.json";
    public static final String WEIGHTS = "model.safetensors";

    /**
     * Increase this with any change to the vectors of a pulled model. The model then gets a new folder, and skills are
     * trained again.
     */
    private static final int VERSION = 1;

    public static final SentenceModel ENGLISH = new SentenceModel(
            "sentence-transformers/all-mpnet-base-v2",
            "e8c3b32edf5434bc2275fc9bab85f82640a19130",
            SentenceEncoder.Kind.LARGE_ENGLISH,
            768,
            Set.of("en"),
            List.of(
                    new PublishedFile(CONFIG, 571, "d46a3e04ded82bba22528424480697d394eeda6a27484e08c5bb2bdf5906cfa0"),
                    new PublishedFile(
                            TOKENIZER, 466_021, "b8be2c30ba5dd723a6d5ee26d013da103d5408d92ddcb23747622f9e48f1d842"),
                    new PublishedFile(
                            WEIGHTS, 437_971_872, "78c0197b6159d92658e319bc1d72e4c73a9a03dd03815e70e555c5ef05615658")));

    public static final SentenceModel MULTILINGUAL = new SentenceModel(
            "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2",
            "e8f8c211226b894fcb81acc59f3b34ba3efd5f42",
            SentenceEncoder.Kind.MULTILINGUAL,
            384,
            Set.of(("ar bg ca cs da de el es et fa fi fr gl gu he hi hr hu hy id it ja ka ko ku lt lv mk mn mr ms my nb"
                            + " nl pl pt ro ru sk sl sq sr sv th tr uk ur vi zh")
                    .split(" ")),
            List.of(
                    new PublishedFile(CONFIG, 645, "6300193cb75e01cf80c96decef7187dfb33094d97cc1490b7ead6ff134476e4e"),
                    new PublishedFile(
                            TOKENIZER, 9_081_518, "2c3387be76557bd40970cec13153b3bbf80407865484b209e655e5e4729076b8"),
                    new PublishedFile(
                            WEIGHTS, 470_641_600, "eaa086f0ffee582aeb45b36e34cdd1fe2d6de2bef61f8a559a1bbc9bd955917b")));

    public static final List<SentenceModel> ALL = List.of(ENGLISH, MULTILINGUAL);

    /** A file of the model's repository, with its size in bytes. A download with any other content is refused. */
    public record PublishedFile(String name, long size, String sha256) {}

    /** Finds a model by its name, with or without the name of its publisher. */
    public static Optional<SentenceModel> named(String name) {
        return ALL.stream()
                .filter(model -> model.name().equalsIgnoreCase(name) || model.repository.equalsIgnoreCase(name))
                .findFirst();
    }

    public String name() {
        return repository.substring(repository.indexOf('/') + 1);
    }

    /** Returns the name of the model's folder, which is also the id of its encoder. */
    public String id() {
        return name() + "." + VERSION;
    }

    public boolean supports(Locale locale) {
        return languages.contains(locale.getLanguage());
    }

    public long downloadSize() {
        return files.stream().mapToLong(PublishedFile::size).sum();
    }
}
