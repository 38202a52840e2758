package io.antiphon.sentencemodels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import tools.jackson.databind.json.JsonMapper;

/** Generates the published files of a model with three layers and random weights, which are the same in every run. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
enum TinyModel {
    BERT(List.of("self.query", "self.key", "self.value", "output.dense"), "output.LayerNorm", """
            {"version": "1.0", "added_tokens": [{"id": 0}], "model": {"type": "Unigram", "vocab": [
              ["<s>", 0], ["<pad>", 0], ["</s>", 0], ["<unk>", 0], ["▁", -2], ["▁Licht", -5], ["▁an", -4], ["▁a", -3],
              ["n", -3], ["▁aus", -9], ["us", -3], ["電気", -6], ["電", -7], ["気", -7], ["?", -3], ["😀", -8]]}}"""),
    MPNET(List.of("attn.q", "attn.k", "attn.v", "attn.o"), "LayerNorm", """
            {"model": {"type": "WordPiece", "vocab": {"<s>": 0, "<pad>": 1, "</s>": 2, "[UNK]": 3, "[CLS]": 4,
              "[SEP]": 5, "light": 6, "##s": 7, "on": 8, "off": 9, "cafe": 10, "?": 11}}}""");

    static final int WIDTH = 8;

    private static final int LAYERS = 3;
    private static final int HEADS = 2;
    private static final int PIECES = 16;
    private static final int POSITIONS = 70;
    private static final int INNER_WIDTH = 12;

    private final List<String> attention;
    private final String normalization;
    private final String tokenizer;

    TinyModel(List<String> attention, String normalization, String tokenizer) {
        this.attention = attention;
        this.normalization = normalization;
        this.tokenizer = tokenizer;
    }

    /** Writes the files into the folder, and describes them as a model for German. */
    SentenceModel publishIn(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve(SentenceModel.TOKENIZER), tokenizer);
        Files.writeString(folder.resolve(SentenceModel.CONFIG), """
                {"model_type": "%s", "num_hidden_layers": %d, "num_attention_heads": %d, "hidden_size": %d,
                 "layer_norm_eps": 1e-5}""".formatted(
                        this == BERT ? "bert" : "mpnet", LAYERS, HEADS, WIDTH));
        Files.write(folder.resolve(SentenceModel.WEIGHTS), safetensors(shapes()));
        var files = new ArrayList<SentenceModel.PublishedFile>();
        for (String name : List.of(SentenceModel.CONFIG, SentenceModel.TOKENIZER, SentenceModel.WEIGHTS)) {
            Path file = folder.resolve(name);
            files.add(new SentenceModel.PublishedFile(name, Files.size(file), Checksums.sha256(file)));
        }
        return new SentenceModel("test/tiny", "abc", SentenceEncoder.Kind.MULTILINGUAL, WIDTH, Set.of("de"), files);
    }

    private Map<String, int[]> shapes() {
        var shapes = new LinkedHashMap<String, int[]>();
        shapes.put("embeddings.word_embeddings.weight", new int[] {PIECES, WIDTH});
        shapes.put("embeddings.position_embeddings.weight", new int[] {POSITIONS, WIDTH});
        if (this == BERT) {
            shapes.put("embeddings.token_type_embeddings.weight", new int[] {2, WIDTH});
        } else {
            shapes.put("encoder.relative_attention_bias.weight", new int[] {32, HEADS});
        }
        addLayer(shapes, "embeddings.LayerNorm", WIDTH);
        for (int i = 0; i < LAYERS; i++) {
            String layer = "encoder.layer." + i + ".";
            attention.forEach(name -> addLayer(shapes, layer + "attention." + name, WIDTH, WIDTH));
            addLayer(shapes, layer + "attention." + normalization, WIDTH);
            addLayer(shapes, layer + "intermediate.dense", INNER_WIDTH, WIDTH);
            addLayer(shapes, layer + "output.dense", WIDTH, INNER_WIDTH);
            addLayer(shapes, layer + "output.LayerNorm", WIDTH);
        }
        return shapes;
    }

    private static void addLayer(Map<String, int[]> shapes, String name, int... shape) {
        shapes.put(name + ".weight", shape);
        shapes.put(name + ".bias", new int[] {shape[0]});
    }

    private static byte[] safetensors(Map<String, int[]> shapes) {
        var random = new Random(1);
        var header = new LinkedHashMap<String, Object>();
        var data = new ByteArrayOutputStream();
        shapes.forEach((name, shape) -> {
            int start = data.size();
            ByteBuffer numbers = ByteBuffer.allocate(Arrays.stream(shape).reduce(Float.BYTES, Math::multiplyExact))
                    .order(ByteOrder.LITTLE_ENDIAN);
            // With small gains and large biases, the output would hardly depend on the input.
            float mean = name.endsWith("LayerNorm.weight") ? 1 : 0;
            float range = name.contains("relative_attention") ? 6 : shape.length == 1 ? 0.2f : 1;
            while (numbers.hasRemaining()) {
                numbers.putFloat(mean + range * (random.nextFloat() - 0.5f));
            }
            data.writeBytes(numbers.array());
            header.put(name, Map.of("dtype", "F32", "shape", shape, "data_offsets", List.of(start, data.size())));
        });
        byte[] json = JsonMapper.shared().writeValueAsString(header).getBytes(UTF_8);
        return ByteBuffer.allocate(Long.BYTES + json.length + data.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(json.length)
                .put(json)
                .put(data.toByteArray())
                .array();
    }
}
