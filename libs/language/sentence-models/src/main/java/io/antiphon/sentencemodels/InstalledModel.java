package io.antiphon.sentencemodels;

import io.antiphon.sentencemodels.convert.TransformerConverter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folder of one model after its conversion. The files do not depend on the machine, so they can be copied. */
public record InstalledModel(Path folder) {
    private static final String GRAPH = "model.onnx";
    private static final String WEIGHTS = "weights.bin";
    private static final String CHECKSUMS = "SHA256SUMS";
    private static final List<String> FILES = List.of(GRAPH, WEIGHTS, SentenceModel.TOKENIZER);

    /** Returns the place of a model in a folder of models, whether the model is there or not. */
    public static InstalledModel in(Path models, SentenceModel model) {
        return new InstalledModel(models.resolve(model.id()));
    }

    public boolean exists() {
        return Files.isDirectory(folder);
    }

    /** Whether every file can be read and is as it was when the model was converted. */
    public boolean isIntact() {
        try {
            return Files.readString(folder.resolve(CHECKSUMS)).equals(Checksums.list(folder, FILES));
        } catch (IOException e) {
            return false;
        }
    }

    /** Fills the folder from a folder with the model's published files. */
    public void convertFrom(Path published) throws IOException {
        Files.createDirectories(folder);
        TransformerConverter.convert(
                published.resolve(SentenceModel.CONFIG),
                published.resolve(SentenceModel.WEIGHTS),
                graph(),
                WEIGHTS,
                OnnxModel.MAX_PIECES + 2);
        Files.copy(published.resolve(SentenceModel.TOKENIZER), tokenizer());
        Files.writeString(folder.resolve(CHECKSUMS), Checksums.list(folder, FILES));
    }

    void requireIntact() {
        if (!isIntact()) {
            throw new SentenceModelException(
                    "The sentence model in %s is damaged or cannot be read. Check its permissions, or repair it with: antiphon nlu pull --folder %s"
                            .formatted(folder, folder.getParent()));
        }
    }

    Path graph() {
        return folder.resolve(GRAPH);
    }

    Path tokenizer() {
        return folder.resolve(SentenceModel.TOKENIZER);
    }
}
