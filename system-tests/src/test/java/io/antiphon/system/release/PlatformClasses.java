package io.antiphon.system.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.util.ClassUtils;

/** Finds the platform's classes by their annotations, so that the release checks do not depend on class names. */
final class PlatformClasses {
    private static final List<AnnotationMetadata> ALL = scan();

    private PlatformClasses() {}

    /** Also finds classes that have the annotation indirectly, as a {@code RestController} has {@code Component}. */
    static Stream<Class<?>> annotatedWith(Class<? extends Annotation> annotation) {
        return ALL.stream()
                .filter(type -> type.isAnnotated(annotation.getName()))
                .map(type -> ClassUtils.resolveClassName(type.getClassName(), null));
    }

    private static List<AnnotationMetadata> scan() {
        try {
            var readers = new SimpleMetadataReaderFactory();
            List<AnnotationMetadata> classes = new ArrayList<>();
            for (Resource file :
                    new PathMatchingResourcePatternResolver().getResources("classpath*:io/antiphon/**/*.class")) {
                if (!file.getURL().getPath().contains("/test-classes/")) {
                    classes.add(readers.getMetadataReader(file).getAnnotationMetadata());
                }
            }
            return classes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
