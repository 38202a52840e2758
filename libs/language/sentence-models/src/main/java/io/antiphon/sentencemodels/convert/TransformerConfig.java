package io.antiphon.sentencemodels.convert;

import java.nio.file.Path;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The shape of a model, from its {@code config.json}.
 *
 * @param width the number of dimensions of each word piece's vector
 * @param epsilon what layer normalization adds to the variance
 */
record TransformerConfig(Architecture architecture, int layers, int heads, int width, float epsilon) {
    /** The supported kinds of model, with the names that each gives to the tensors of its attention. */
    enum Architecture {
        BERT("self.query", "self.key", "self.value", "output.dense", "output.LayerNorm"),
        MPNET("attn.q", "attn.k", "attn.v", "attn.o", "LayerNorm");

        final String query;
        final String key;
        final String value;
        final String output;
        final String normalization;

        Architecture(String query, String key, String value, String output, String normalization) {
            this.query = query;
            this.key = key;
            this.value = value;
            this.output = output;
            this.normalization = normalization;
        }
    }

    static TransformerConfig read(Path file) {
        JsonNode config = JsonMapper.shared().readTree(file);
        String type = config.required("model_type").asString();
        return new TransformerConfig(
                switch (type) {
                    case "bert" -> Architecture.BERT;
                    case "mpnet" -> Architecture.MPNET;
                    default -> throw new IllegalArgumentException("Models of the type " + type + " are not supported.");
                },
                config.required("num_hidden_layers").asInt(),
                config.required("num_attention_heads").asInt(),
                config.required("hidden_size").asInt(),
                (float) config.required("layer_norm_eps").asDouble());
    }
}
