package io.antiphon.testkit;

import io.antiphon.acdl.engine.AcdlEngine;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.dialogmanager.DialogLimits;
import io.antiphon.dialogmanager.DialogManager;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.routing.SkillEnvironment;
import io.antiphon.routing.SkillProject;
import io.antiphon.routing.annotations.SkillBeanContext;
import io.antiphon.routing.router.TriggerNames;
import io.antiphon.sdk.Data;
import io.antiphon.sdk.Skill;
import io.antiphon.sdk.WebCall;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.manifest.SkillManifest;
import io.antiphon.understanding.LanguageUnderstander;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * A skill under test, with its data in memory and a clock that only the test moves.
 *
 * <pre>{@code
 * try (TestSkill skill = TestSkill.in(".").scanning(Game.class).replacing(Puzzles.class, fixed).start()) {
 *     TestUser user = skill.newUser();
 *     assertThat(user.say("play").text()).contains("Sun is to day");
 * }
 * }</pre>
 */
public final class TestSkill implements AutoCloseable {

    /** Answers the skill's calls in place of its backend. It may throw {@code SocketTimeoutException}. */
    @FunctionalInterface
    public interface Backend {
        WebCall.Response answer(WebCall call) throws IOException;
    }

    /** Tests often start one skill many times, and training takes a second. */
    private static final Map<List<Object>, LanguageUnderstander> TRAINED = new ConcurrentHashMap<>();

    private final SkillPackage skillPackage;
    private final Optional<AcdlProgram> program;
    private final AnnotationConfigApplicationContext beans;
    private final Skill skill;
    private final Backend backend;
    private final Data data = new Data(JsonNodeFactory.instance.objectNode());
    private Instant now;
    private int users;

    /** Sets a skill up. */
    public static final class Builder {

        private final Path folder;
        private final List<Consumer<AnnotationConfigApplicationContext>> steps = new ArrayList<>();
        private final Map<Class<?>, Object> replaced = new LinkedHashMap<>();
        private final Map<String, String> config = new HashMap<>();
        private Instant now = Instant.parse("2030-01-02T12:00:00Z");
        private Backend backend = call -> {
            throw new IOException("The test has no backend for " + call + ". Give it one with backend().");
        };

        private Builder(Path folder) {
            this.folder = folder;
        }

        /** Takes the components in the class's package and below, as the platform does. */
        public Builder scanning(Class<?> anyInThePackage) {
            steps.add(context -> context.scan(anyInThePackage.getPackageName()));
            return this;
        }

        /** Takes just these classes as beans. One that implements {@link Skill} is the whole skill. */
        public Builder with(Class<?>... beans) {
            steps.add(context -> context.register(beans));
            return this;
        }

        /** Puts an object in the place of every bean of the type. */
        public <T> Builder replacing(Class<T> type, T bean) {
            replaced.put(type, bean);
            return this;
        }

        /** Sets a value that the package's configuration declares, as an operator's environment would. */
        public Builder config(String path, String value) {
            config.put(path, value);
            return this;
        }

        public Builder backend(Backend backend) {
            this.backend = backend;
            return this;
        }

        /** Sets the clock, which otherwise starts at noon UTC on 2 January 2030. */
        public Builder at(Instant now) {
            this.now = now;
            return this;
        }

        /** Throws if the package has errors, or an annotation a mistake. The stage is {@code test}. */
        public TestSkill start() {
            try {
                SkillProject project = SkillProject.read(
                        SkillFiles.fromPath(folder, PackageLimits.DEFAULTS),
                        new SkillEnvironment("test", path -> Optional.ofNullable(config.get(path)), Map.of()));
                if (!project.reading().usable()) {
                    throw new IllegalArgumentException(project.reading().errors().stream()
                            .map(Finding::toString)
                            .collect(Collectors.joining("\n")));
                }
                return new TestSkill(this, project);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private void fill(AnnotationConfigApplicationContext context) {
            steps.forEach(step -> step.accept(context));
            // By then those of @Bean methods are known too.
            context.addBeanFactoryPostProcessor(factory -> replaced.forEach((type, bean) -> {
                Arrays.stream(factory.getBeanNamesForType(type, true, false)).forEach(context::removeBeanDefinition);
                factory.registerSingleton(type.getName(), bean);
            }));
        }
    }

    private TestSkill(Builder builder, SkillProject project) {
        this.skillPackage = project.reading().skill();
        this.program = project.program();
        this.backend = builder.backend;
        this.now = builder.now;
        this.beans =
                SkillBeanContext.start(Thread.currentThread().getContextClassLoader(), project.config(), builder::fill);
        this.skill = beans.getBeanProvider(Skill.class).getIfAvailable(() -> project.skill(beans));
    }

    /** Starts from the skill's folder, which for a test that Maven runs is usually ".". */
    public static Builder in(String folder) {
        return new Builder(Path.of(folder));
    }

    public TestUser newUser() {
        return new TestUser(this, "user-" + ++users);
    }

    /** What is stored for all its users. */
    public Data data() {
        return data;
    }

    public void advance(Duration time) {
        now = now.plus(time);
    }

    @Override
    public void close() {
        beans.close();
    }

    Skill skill() {
        return skill;
    }

    Backend backend() {
        return backend;
    }

    Instant now() {
        return now;
    }

    SkillManifest manifest() {
        return skillPackage.manifest();
    }

    Locale usualLocale() {
        return skillPackage.defaultLocale();
    }

    DialogManager dialogs(Locale locale) {
        Optional<Locale> closest = skillPackage.closestLocale(locale);
        InteractionModel own = closest.map(skillPackage.models()::get)
                .or(() -> closest.flatMap(any -> program).map(any -> InteractionModel.EMPTY))
                .orElseThrow(() -> new IllegalArgumentException(
                        "The skill has no interaction model for " + locale.toLanguageTag() + "."));
        Function<InteractionModel, LanguageUnderstander> training =
                each -> TRAINED.computeIfAbsent(List.of(each, locale), key -> LanguageUnderstander.train(each, locale));
        InteractionModel model = TriggerNames.withDefaultIntents(own);
        return new DialogManager(
                model,
                training.apply(model),
                program.map(dialogs -> new AcdlEngine(dialogs, own, locale, training))
                        .orElse(null),
                locale,
                closest.map(manifest().names()::get).orElse(model.invocationName()),
                true,
                DialogLimits.DEFAULTS);
    }
}
