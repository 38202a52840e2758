package io.antiphon.skillpackage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.Finding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small packages for tests, made in memory. */
public final class TestPackages {

    public static final String MODEL = """
            {"interactionModel": {"languageModel": {
              "invocationName": "ferry desk",
              "intents": [{"name": "NextFerry", "samples": ["when does the ferry leave"]}]
            }}}
            """;

    public static final String MANIFEST = """
            {"manifest": {"publishingInformation": {"locales": {"en-US": {"name": "Ferry Desk"}}}}}
            """;

    private TestPackages() {}

    public static PackageReadResult read(Map<String, String> files) {
        return SkillPackageReader.read(SkillFiles.fromZip(zip(files), PackageLimits.DEFAULTS));
    }

    public static PackageReadResult readModel(String json) {
        return readModel(json.getBytes(UTF_8));
    }

    public static PackageReadResult readModel(byte[] bytes) {
        return SkillPackageReader.read(
                SkillFiles.fromZip(zipOfBytes(Map.of("en-US.json", bytes)), PackageLimits.DEFAULTS));
    }

    public static InteractionModel model(PackageReadResult result) {
        assertThat(result.errors()).isEmpty();
        return result.skill().models().get(Locale.US);
    }

    public static List<String> samples(InteractionModel model, String intent) {
        return model.intent(intent).orElseThrow().samples().stream()
                .map(SampleUtterance::text)
                .toList();
    }

    /** Each expectation is "LINE SEVERITY words of the message or remedy", in the order of the findings. */
    public static void assertFindings(PackageReadResult result, String... expected) {
        assertThat(result.findings()).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            String[] parts = expected[i].split(" ", 3);
            Finding finding = result.findings().get(i);
            assertThat(finding.toString())
                    .contains(
                            (parts[0].equals("0") ? finding.file() : ":" + parts[0]) + ": " + parts[1] + ": ",
                            parts[2]);
            assertThat(finding.remedy()).isNotBlank();
        }
    }

    public static byte[] zip(Map<String, String> files) {
        var bytes = new TreeMap<String, byte[]>();
        files.forEach((path, text) -> bytes.put(path, text.getBytes(UTF_8)));
        return zipOfBytes(bytes);
    }

    public static byte[] zipOfBytes(Map<String, byte[]> files) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
