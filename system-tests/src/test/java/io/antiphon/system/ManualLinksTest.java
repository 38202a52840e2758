package io.antiphon.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.MarkdownPage;
import io.antiphon.system.support.RepositoryFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Checks the links between the repository's Markdown files. It starts no platform, and follows no link to the web. */
class ManualLinksTest {

    private static final Path ROOT = RepositoryFiles.file("").toAbsolutePath().normalize();
    private static final Map<Path, MarkdownPage> PAGES = new TreeMap<>();

    @BeforeAll
    static void readAllPages() throws IOException {
        readPagesIn(ROOT);
        assertThat(PAGES).containsKeys(ROOT.resolve("README.md"), ROOT.resolve("docs/README.md"));
    }

    @Test
    void everyRelativeLinkPointsToAnExistingFileAndHeading() {
        var brokenLinks = new ArrayList<String>();
        for (MarkdownPage page : PAGES.values()) {
            for (URI link : page.relativeLinks()) {
                if (!targetExists(page.resolve(link), link.getFragment())) {
                    brokenLinks.add(ROOT.relativize(page.file()) + " links to " + link);
                }
            }
        }

        assertThat(brokenLinks).isEmpty();
    }

    @Test
    void everyPageOfTheManualIsReachableFromTheIndex() {
        Map<Path, MarkdownPage> unreached = new TreeMap<>(PAGES);
        var toVisit = new ArrayDeque<>(List.of(ROOT.resolve("docs/README.md")));
        while (!toVisit.isEmpty()) {
            MarkdownPage page = unreached.remove(toVisit.remove());
            if (page != null) {
                page.relativeLinks().forEach(link -> toVisit.add(page.resolve(link)));
            }
        }

        assertThat(unreached.keySet()).noneMatch(file -> file.startsWith(ROOT.resolve("docs")));
    }

    private static boolean targetExists(Path file, String anchor) {
        if (anchor == null) {
            return Files.exists(file);
        }
        return PAGES.containsKey(file) && PAGES.get(file).anchors().contains(anchor);
    }

    private static void readPagesIn(Path folder) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (entry.toString().endsWith(".md")) {
                    PAGES.put(entry, MarkdownPage.read(entry));
                } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !isGenerated(entry)) {
                    readPagesIn(entry);
                }
            }
        }
    }

    /** Build output, installed dependencies and hidden folders such as .git contain Markdown files that are not ours. */
    private static boolean isGenerated(Path folder) {
        String name = folder.getFileName().toString();
        return name.startsWith(".")
                || name.equals("target")
                || name.equals("node_modules")
                || folder.equals(ROOT.resolve("dist"));
    }
}
