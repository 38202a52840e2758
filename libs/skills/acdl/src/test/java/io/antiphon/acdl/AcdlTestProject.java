package io.antiphon.acdl;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Builds a skill for a test from ACDL, slot types, and prompts that are lines like {@code name: words}. */
public final class AcdlTestProject {

    /** The header that most test files start with. It is on one line. */
    public static final String HEAD =
            "namespace test import com.amazon.ask.types.builtins.AMAZON.* import prompts.* import slotTypes.*\n";

    private static final String PACKAGE = "skill-package/";

    private final Map<String, byte[]> files = new TreeMap<>();
    private final FindingCollector findings = new FindingCollector();

    public AcdlTestProject() {
        types("");
    }

    public static AcdlTestProject of(String acdl) {
        return new AcdlTestProject().source("main", HEAD + acdl);
    }

    public AcdlTestProject source(String name, String acdl) {
        return file(PACKAGE + "conversations/" + name + ".acdl", acdl);
    }

    public AcdlTestProject file(String path, String text) {
        return file(path, text.getBytes(UTF_8));
    }

    public AcdlTestProject file(String path, byte[] content) {
        files.put(path, content);
        return this;
    }

    public AcdlTestProject prompts(String lines) {
        lines.lines()
                .map(line -> line.split(": +", 2))
                .forEach(
                        sides -> file(PACKAGE + "response/prompts/" + sides[0] + "/document.json", speaking(sides[1])));
        return this;
    }

    /** Each line is like {@code Size: small, large/big/giant}, with synonyms after slashes. */
    public AcdlTestProject types(String lines) {
        ObjectNode model = JsonMapper.shared().createObjectNode().put("invocationName", "test skill");
        model.putArray("intents");
        for (String line : lines.lines().toList()) {
            String[] sides = line.split(": ", 2);
            ArrayNode values = model.withArrayProperty("types")
                    .addObject()
                    .put("name", sides[0])
                    .putArray("values");
            for (String entry : sides[1].split(", ", -1)) {
                List<String> words = List.of(entry.split("/", -1));
                words.stream()
                        .skip(1)
                        .forEach(values.addObject()
                                .putObject("name")
                                .put("value", words.getFirst())
                                .putArray("synonyms")::add);
            }
        }
        return file(PACKAGE + "interactionModels/custom/en-US.json", model.toString());
    }

    public static String speaking(String words) {
        ObjectNode document = JsonMapper.shared().createObjectNode().put("type", "APLA");
        document.putObject("mainTemplate")
                .putObject("item")
                .put("type", "Speech")
                .put("content", words);
        return document.toString();
    }

    public SkillFiles files() {
        var zip = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(zip)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return SkillFiles.fromZip(zip.toByteArray(), PackageLimits.DEFAULTS);
    }

    /** Returns the findings, with the folder removed from each file name. */
    public List<String> findings() {
        AcdlCompiler.compile(files(), SkillPackageReader.read(files()).skill(), findings);
        return findings.sorted().stream()
                .map(finding -> finding.toString().replace(PACKAGE + "conversations/", ""))
                .toList();
    }
}
