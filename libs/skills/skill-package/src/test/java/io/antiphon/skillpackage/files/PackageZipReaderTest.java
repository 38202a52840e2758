package io.antiphon.skillpackage.files;

import static io.antiphon.skillpackage.TestPackages.MANIFEST;
import static io.antiphon.skillpackage.TestPackages.MODEL;
import static io.antiphon.skillpackage.TestPackages.zip;
import static io.antiphon.skillpackage.files.BadArchiveException.Kind.MALFORMED;
import static io.antiphon.skillpackage.files.BadArchiveException.Kind.TOO_LARGE;
import static io.antiphon.skillpackage.files.PackageLimits.DEFAULTS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.TestPackages;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackageZipReaderTest {

    // Offsets within an entry's record in the central directory.
    private static final int FLAGS = 8;
    private static final int CHECKSUM = 16;
    private static final int SIZE = 24;

    private static void assertRejected(
            byte[] zip, PackageLimits limits, BadArchiveException.Kind kind, String... words) {
        assertThatExceptionOfType(BadArchiveException.class)
                .isThrownBy(() -> SkillFiles.fromZip(zip, limits))
                .withMessageContainingAll(words)
                .satisfies(e -> assertThat(e.kind()).isEqualTo(kind));
    }

    private static byte[] patched(String content, int offset, int value) {
        byte[] zip = zip(Map.of("skill.json", content));
        int record = new String(zip, ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(record + offset, value);
        return zip;
    }

    @Test
    void sameFilesGiveSameBytesWhateverElseCameWithThem() {
        byte[] plain = zip(Map.of("skill.json", MANIFEST, "models/en-US.json", MODEL));
        byte[] cluttered = zip(Map.of(
                "/", "",
                "./skill.json", MANIFEST,
                "models\\", "",
                "models\\en-US.json", MODEL,
                "__MACOSX/._skill.json", "x",
                ".DS_Store", "x"));

        SkillFiles files = SkillFiles.fromZip(cluttered, DEFAULTS);

        assertThat(files.paths()).containsExactly("models/en-US.json", "skill.json");
        assertThat(files.toZip())
                .isEqualTo(SkillFiles.fromZip(plain, DEFAULTS).toZip())
                .isEqualTo(SkillFiles.fromZip(files.toZip(), DEFAULTS).toZip());
    }

    @Test
    void incompleteZipIsMalformed() {
        byte[] whole = zip(Map.of("skill.json", MANIFEST));

        assertRejected(new byte[0], DEFAULTS, MALFORMED, "empty");
        assertRejected(MANIFEST.getBytes(UTF_8), DEFAULTS, MALFORMED, "not a zip");
        for (int length = 2; length < whole.length; length++) {
            assertRejected(Arrays.copyOf(whole, length), DEFAULTS, MALFORMED, "truncated");
        }
    }

    @Test
    void encryptedOrDamagedEntryIsNamed() {
        assertRejected(patched(MANIFEST, FLAGS, 1), DEFAULTS, MALFORMED, "skill.json", "encrypted");
        assertRejected(patched(MANIFEST, CHECKSUM, 1), DEFAULTS, MALFORMED, "skill.json", "checksum");
        assertRejected(zip(Map.of("a.json", "1", "./a.json", "2")), DEFAULTS, MALFORMED, "two different files");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.json", "a/../../b.sh", "..\\a.js", "/a.json", "\\a.json", "C:\\a.json", "./c:a.txt"})
    void entryThatEscapesIsRejectedWhetherKeptOrNot(String name) {
        assertRejected(
                zip(Map.of("skill.json", MANIFEST, name, "")), DEFAULTS, MALFORMED, "escapes", name.replace('\\', '/'));
    }

    @Test
    void eachLimitIsNamedWhenPassed() {
        byte[] zip = zip(Map.of("a.json", "x".repeat(100), "b.js", "x".repeat(100)));

        assertThat(SkillFiles.fromZip(zip, new PackageLimits(200, 100, 2)).paths())
                .containsExactly("a.json");
        assertRejected(zip, new PackageLimits(199, 100, 2), TOO_LARGE, "limit of 199 bytes", "b.js");
        assertRejected(zip, new PackageLimits(200, 99, 2), TOO_LARGE, "limit of 99 bytes", "a.json");
        assertRejected(zip, new PackageLimits(200, 100, 1), TOO_LARGE, "limit of 1 entries");
    }

    @Test
    void declaredSizeIsNotTrusted() {
        byte[] zip = patched(" ".repeat(3 << 20), SIZE, 10);

        assertRejected(zip, new PackageLimits(1 << 20, 2 << 20, 10), TOO_LARGE, "limit of 1 MB", "skill.json");
    }

    @Test
    void largeDependencyTreeFitsTheDefaults() {
        var files = new HashMap<>(Map.of("skill.json", MANIFEST.getBytes(UTF_8)));
        byte[] content = new byte[2048];
        for (int i = 0; i < 70_000; i++) {
            files.put("node_modules/sdk/" + i + ".json", content);
        }

        assertThat(SkillFiles.fromZip(TestPackages.zipOfBytes(files), DEFAULTS).paths())
                .containsExactly("skill.json");
    }

    @Test
    void linkInAZipStandsForItsFileOnlyIfThatIsKept() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipArchiveOutputStream(bytes)) {
            add(zip, "en-GB.json", UnixStat.LINK_FLAG, "en-US.json");
            add(zip, "de-DE.json", UnixStat.LINK_FLAG, "../de-DE.json");
            add(zip, "en-US.json", UnixStat.FILE_FLAG, MODEL);
        }

        SkillFiles files = SkillFiles.fromZip(bytes.toByteArray(), DEFAULTS);

        assertThat(files.content("en-GB.json").orElseThrow()).asString(UTF_8).isEqualTo(MODEL);
        TestPackages.assertFindings(SkillPackageReader.read(files), "0 warning de-DE.json");
    }

    private static void add(ZipArchiveOutputStream zip, String name, int kind, String content) throws IOException {
        var entry = new ZipArchiveEntry(name);
        entry.setUnixMode(kind);
        zip.putArchiveEntry(entry);
        zip.write(content.getBytes(UTF_8));
        zip.closeArchiveEntry();
    }
}
