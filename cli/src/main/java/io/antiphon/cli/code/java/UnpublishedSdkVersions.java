package io.antiphon.cli.code.java;

import io.antiphon.cli.code.SkillSourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/**
 * Replaces versions of Amazon's SDKs that Maven Central does not have with the latest release of the same SDK. Projects
 * ask for such versions when their authors built the SDK from source.
 *
 * @param file stores the missing versions as artifact:version, so that later builds can replace them without using
 *     the network
 */
record UnpublishedSdkVersions(Path file) {

    private static final Pattern MISSING = Pattern.compile(
            "com\\.amazon\\.alexa:(ask-sdk(?!-model)[\\w-]*|alexa-skills-kit):jar:([\\w.-]+) (?:in |was not found)");

    /** Returns whether the output of a failed build names a version that was not known yet. */
    boolean recordFromBuildOutput(String output) throws IOException {
        Set<String> known = known();
        boolean learned = known.addAll(MISSING.matcher(output)
                .results()
                .map(found -> found.group(1) + ":" + found.group(2))
                .toList());
        if (learned) {
            Files.write(file, known);
        }
        return learned;
    }

    /** Returns whether a pom was changed. All artifacts of an SDK change together, so that they stay compatible. */
    boolean replaceIn(List<PomFile> poms, Consumer<String> progress) throws IOException {
        boolean changed = false;
        for (String missing : known()) {
            String[] parts = missing.split(":", 2);
            boolean askSdk = parts[0].startsWith("ask-sdk");
            String latest = askSdk ? DefaultPomWriter.ASK_SDK_VERSION : DefaultPomWriter.SPEECHLET_SDK_VERSION;
            if (replace(poms, askSdk ? "ask-sdk" : parts[0], parts[1], latest)) {
                progress.accept("Maven Central has no %s %s, so the copy that is built uses %s."
                        .formatted(parts[0], parts[1], latest));
                changed = true;
            }
        }
        return changed;
    }

    private static boolean replace(List<PomFile> poms, String sdk, String missing, String latest) throws IOException {
        boolean changed = false;
        for (PomFile pom : poms) {
            for (Element version : pom.select("//dependency[starts-with(artifactId, '" + sdk
                    + "') and not(starts-with(artifactId, 'ask-sdk-model'))]/version")) {
                if (PomFile.resolve(PomFile.text(version), poms).equals(missing)) {
                    version.setTextContent(latest);
                    pom.write();
                    changed = true;
                }
            }
        }
        return changed;
    }

    private Set<String> known() {
        return new TreeSet<>(SkillSourceFiles.readText(file)
                .lines()
                .filter(line -> line.contains(":"))
                .toList());
    }
}
