package io.antiphon.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The files that an export produced.
 *
 * @param files the content of each file, by relative path
 * @param notes messages about what the author still has to do
 */
public record ExportResult(SortedMap<String, byte[]> files, List<String> notes) {
    private static final ObjectWriter JSON = JsonMapper.shared()
            .writer()
            .with(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                    .withArrayIndenter(new DefaultIndenter("  ", "\n"))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));

    ExportResult() {
        this(new TreeMap<>(), new ArrayList<>());
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    void add(String path, JsonNode json) {
        files.put(path, (JSON.writeValueAsString(json) + "\n").getBytes(UTF_8));
    }
}
