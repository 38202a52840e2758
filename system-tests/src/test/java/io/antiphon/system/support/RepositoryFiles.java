package io.antiphon.system.support;

import java.nio.file.Path;

/** Finds the files of this repository that the tests use. */
public final class RepositoryFiles {

    private RepositoryFiles() {}

    public static Path file(String relative) {
        return Path.of(System.getProperty("antiphon.checkout")).resolve(relative);
    }

    public static Path fixture(String name) {
        return file("system-tests/src/test/skills").resolve(name);
    }
}
