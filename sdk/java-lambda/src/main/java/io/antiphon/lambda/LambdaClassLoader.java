package io.antiphon.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import io.antiphon.lambda.redirect.RedirectRules;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Isolates the skill's classes from the host's, so that each has its own libraries. They share only the JDK, the
 * redirect rules and Lambda's interfaces, which Lambda also provides to a function.
 */
final class LambdaClassLoader extends URLClassLoader {

    private static final ClassLoader HOST = LambdaClassLoader.class.getClassLoader();
    private static final List<String> SHARED =
            List.of(Context.class.getPackageName(), RedirectRules.class.getPackageName());

    static {
        registerAsParallelCapable();
    }

    LambdaClassLoader(List<Path> classPath) throws IOException {
        super(new URL[0], getPlatformClassLoader());
        for (Path entry : classPath) {
            addURL(entry.toUri().toURL());
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (SHARED.stream().anyMatch(name::startsWith) && HOST.getResource(fileOf(name)) != null) {
            return HOST.loadClass(name);
        }
        if (name.startsWith(HttpClientPatch.PACKAGE)) {
            return define(name, read(HOST, name));
        }
        Optional<HttpClientPatch> hook = HttpClientPatch.of(name);
        return hook.isPresent() ? define(name, hook.get().addTo(read(this, name))) : super.findClass(name);
    }

    static String fileOf(String className) {
        return className.replace('.', '/') + ".class";
    }

    private Class<?> define(String name, byte[] classFile) {
        return defineClass(name, classFile, 0, classFile.length);
    }

    private static byte[] read(ClassLoader loader, String name) throws ClassNotFoundException {
        try (InputStream file = loader.getResourceAsStream(fileOf(name))) {
            if (file == null) {
                throw new ClassNotFoundException(name);
            }
            return file.readAllBytes();
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
