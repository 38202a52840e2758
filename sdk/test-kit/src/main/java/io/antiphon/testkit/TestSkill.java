package io.antiphon.testkit;

import io.antiphon.acdl.engine.AcdlEngine;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.dialogmanager.DialogLimits;
import io.antiphon.dialogmanager.DialogManager;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.routing.SkillConfigOverrides;
import io.antiphon.routing.SkillProject;
import io.antiphon.routing.annotations.SkillBeanContext;
import io.antiphon.routing.router.TriggerNames;
import io.antiphon.sdk.Data;
import io.antiphon.sdk.Skill;
import io.antiphon.sdk.WebCall;
import io.antiphon.sentencemodels.SentenceEncoders;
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
 * A skill under test. Its data is in memory, and its clock moves only when the test advances it.
 *
 * <pre>{@code
 * try (TestSkill skill = TestSkill.in(".").scanning(Game.class).replacing(Puzzles.class, fixed).start()) {
 *     TestUser user = skill.newUser();
 *     assertThat(user.say("play").text()).contains("Sun is to day");
 * }
 * }</pre>
 */
public final class TestSkill implements AutoCloseable {

    /** A fake backend that answers the skill's HTTP calls. It may throw {@code SocketTimeoutException}. */
    @FunctionalInterface
    public interface Backend {
        WebCall.Response answer(WebCall call) throws IOException;
    }

    /** Trained models are cached, because tests often start the same skill many times and training takes a second. */
    private static final Map<List<Object>, LanguageUnderstander> TRAINED = new ConcurrentHashMap<>();

    private final SkillPackage skillPackage;
    private final Optional<AcdlProgram> program;
    private final AnnotationConfigApplicationContext beans;
    private final Skill skill;
    private final Backend backend;
    private final Data data = new Data(JsonNodeFactory.instance.objectNode());
    private Instant now;
    private int users;

    /** Configures a skill under test. */
    public static final class Builder {

        private final Path folder;
        private final List<Consumer<AnnotationConfigApplicationContext>> steps = new ArrayList<>();
        private final Map<Class<?>, Object> replaced = new LinkedHashMap<>();
        private final Map<String, String> config = new HashMap<>();
        private Instant now = Instant.parse("2030-01-02T12:00:00Z");
        private Backend backend = call -> {
            throw new IOException("The test has no backend for " + call + ". Set one with Builder.backend().");
        };

        private Builder(Path folder) {
            this.folder = folder;
        }

        /** Registers the components in the class's package and its subpackages, as the platform does. */
        public Builder scanning(Class<?> anyInThePackage) {
            steps.add(context -> context.scan(anyInThePackage.getPackageName()));
            return this;
        }

        /**
         * Registers only these classes as beans. If one of them implements {@link Skill}, that bean is the whole skill.
         */
        public Builder with(Class<?>... beans) {
            steps.add(context -> context.register(beans));
            return this;
        }

        /** Replaces every bean of the type with this object. */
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

        /**
         * Starts the skill with the stage {@code test}. Throws if the package has errors or an annotation is invalid.
         */
        public TestSkill start() {
            try {
                SkillProject project = SkillProject.read(
                        SkillFiles.fromPath(folder, PackageLimits.DEFAULTS),
                        new SkillConfigOverrides("test", path -> Optional.ofNullable(config.get(path)), Map.of()));
                if (!project.readResult().usable()) {
                    throw new IllegalArgumentException(project.readResult().errors().stream()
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
            // A post-processor runs late enough to also replace the beans of @Bean methods.
            context.addBeanFactoryPostProcessor(factory -> replaced.forEach((type, bean) -> {
                Arrays.stream(factory.getBeanNamesForType(type, true, false)).forEach(context::removeBeanDefinition);
                factory.registerSingleton(type.getName(), bean);
            }));
        }
    }

    private TestSkill(Builder builder, SkillProject project) {
        this.skillPackage = project.readResult().skill();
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

    /** Returns the data that all users of the skill share. */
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

    Locale defaultLocale() {
        return skillPackage.defaultLocale();
    }

    DialogManager dialogs(Locale locale) {
        Optional<Locale> closest = skillPackage.closestLocale(locale);
        Optional<InteractionModel> declared = closest.map(skillPackage.models()::get);
        // A skill with ACDL dialogs needs no interaction model of its own.
        if (closest.isEmpty() || (declared.isEmpty() && program.isEmpty())) {
            throw new IllegalArgumentException(
                    "The skill has no interaction model for " + locale.toLanguageTag() + ".");
        }
        InteractionModel own = declared.orElse(InteractionModel.EMPTY);
        Function<InteractionModel, LanguageUnderstander> training = each -> TRAINED.computeIfAbsent(
                List.of(each, locale),
                key -> LanguageUnderstander.train(
                        each, locale, SentenceEncoders.ofUser().forLocale(locale)));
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
