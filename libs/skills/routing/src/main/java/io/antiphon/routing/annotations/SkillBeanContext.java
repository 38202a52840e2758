package io.antiphon.routing.annotations;

import io.antiphon.routing.router.RoutingException;
import io.antiphon.sdk.Handlers;
import io.antiphon.templates.TemplateValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.springframework.beans.BeansException;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JsonNode;

/** Creates the Spring context of one skill. The context has none of the platform's beans or settings. */
public final class SkillBeanContext {

    private SkillBeanContext() {}

    /**
     * Starts the context. Throws {@link RoutingException} if a bean cannot be created.
     *
     * @param config the properties that {@code @Value} can read
     * @param registerBeans registers the skill's beans
     */
    public static AnnotationConfigApplicationContext start(
            ClassLoader loader, JsonNode config, Consumer<AnnotationConfigApplicationContext> registerBeans) {
        var context = new AnnotationConfigApplicationContext();
        context.setClassLoader(loader);
        var properties = new HashMap<String, Object>();
        flatten("", config, properties);
        context.setEnvironment(new AbstractEnvironment() {});
        context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("config", properties));
        context.getBeanFactory().addEmbeddedValueResolver(context.getEnvironment()::resolveRequiredPlaceholders);
        try {
            registerBeans.accept(context);
            context.refresh();
            return context;
        } catch (BeansException e) {
            throw new RoutingException("The skill's beans cannot be created. " + e.getMessage()
                    + (e.getCause() == null
                            ? ""
                            : ": " + e.getMostSpecificCause().getMessage()));
        }
    }

    /**
     * Returns the components in the packages that have a {@link Handlers} class, and in their subpackages. Other
     * classes are never loaded.
     */
    public static List<String> componentsIn(Path jar, ClassLoader loader) throws IOException {
        var readers = new SimpleMetadataReaderFactory(loader);
        var components = new ArrayList<AnnotationMetadata>();
        try (var zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".class") && !entry.getName().startsWith("META-INF/")) {
                    byte[] bytes = zip.getInputStream(entry).readAllBytes();
                    AnnotationMetadata type = readers.getMetadataReader(new ByteArrayResource(bytes))
                            .getAnnotationMetadata();
                    if (type.isAnnotated(Component.class.getName()) && type.isConcrete() && type.isIndependent()) {
                        components.add(type);
                    }
                }
            }
        }
        Set<String> roots = components.stream()
                .filter(type -> type.isAnnotated(Handlers.class.getName()))
                .map(type -> ClassUtils.getPackageName(type.getClassName()))
                .collect(Collectors.toSet());
        return components.stream()
                .map(AnnotationMetadata::getClassName)
                .filter(name -> roots.stream().anyMatch(root -> root.isEmpty() || name.startsWith(root + ".")))
                .toList();
    }

    private static void flatten(String path, JsonNode value, Map<String, Object> into) {
        if (value.isObject()) {
            value.forEachEntry((name, inner) -> flatten(path.isEmpty() ? name : path + "." + name, inner, into));
        } else {
            into.put(path, TemplateValues.text(value));
        }
    }
}
