package io.antiphon.system.support;

import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** Packs a test class as the jar of a Java skill. */
public final class SkillJars {

    private SkillJars() {}

    public static byte[] of(Class<?> handlers) throws IOException {
        String entry = handlers.getName().replace('.', '/') + ".class";
        try (InputStream code = handlers.getResourceAsStream("/" + entry)) {
            return Zips.of(Map.of(entry, code.readAllBytes()));
        }
    }
}
