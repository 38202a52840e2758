package io.antiphon.dialog.backend;

import io.antiphon.routing.SkillProject;
import io.antiphon.routing.annotations.SkillBeanContext;
import io.antiphon.sdk.Skill;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** The code that an operator has installed for a skill, loaded with its own class loader. */
record SkillJar(
        Skill skill, URLClassLoader loader, @Nullable ConfigurableApplicationContext beans) implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(SkillJar.class);

    static SkillJar load(Path jar, SkillProject project)
            throws IOException, ClassNotFoundException, SkillFailedException {
        if (!Files.isRegularFile(jar)) {
            throw SkillFailedException.internalError(
                    "The skill has no code. Give it a skill.yaml, publish it with ?endpoint=URL, or have the operator install "
                            + jar.getFileName() + ".",
                    null);
        }
        var loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Skill.class.getClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        Optional<ServiceLoader.Provider<Skill>> plain = ServiceLoader.load(Skill.class, loader).stream()
                .filter(provider -> loader.equals(provider.type().getClassLoader()))
                .findFirst();
        if (plain.isPresent()) {
            return new SkillJar(plain.get().get(), loader, null);
        }
        var components = new ArrayList<Class<?>>();
        for (String name : SkillBeanContext.componentsIn(jar, loader)) {
            components.add(loader.loadClass(name));
        }
        if (components.isEmpty()) {
            throw SkillFailedException.internalError(
                    jar.getFileName() + " has no class with @Handlers, and names none in META-INF/services/"
                            + Skill.class.getName() + ".",
                    null);
        }
        ConfigurableApplicationContext beans =
                SkillBeanContext.start(loader, project.config(), context -> components.forEach(context::register));
        try {
            return new SkillJar(project.skill(beans), loader, beans);
        } catch (RuntimeException e) {
            beans.close();
            throw e;
        }
    }

    @Override
    public void close() {
        try (loader) {
            if (beans != null) {
                beans.close();
            }
        } catch (IOException e) {
            LOG.warn("The jar of a skill that is no longer used could not be closed, and stays open.", e);
        }
    }
}
