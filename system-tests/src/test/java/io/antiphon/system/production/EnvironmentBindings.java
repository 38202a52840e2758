package io.antiphon.system.production;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.zaxxer.hikari.HikariDataSource;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.boot.kafka.autoconfigure.KafkaConfigBuilder;
import org.springframework.boot.kafka.autoconfigure.KafkaProperties;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Binds environment variables to Spring properties in the same way as the services do. */
final class EnvironmentBindings {
    private EnvironmentBindings() {}

    static Map<String, Object> kafka(Map<String, String> variables) {
        return KafkaConfigBuilder.of(binder(variables)
                        .bind("spring.kafka", KafkaProperties.class)
                        .get())
                .consumer()
                .build();
    }

    /** Returns the variables that no {@code @ConfigurationProperties} class and no {@code @Value} reads. */
    static Set<String> unbound(Map<String, String> variables) {
        JavaClasses ownClasses = new ClassFileImporter().importPackages("io.antiphon");
        var bound = new HashSet<String>();
        var recordBound = new BindHandler() {
            @Override
            public Object onSuccess(
                    ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
                bound.add(letters(name.toString()));
                return result;
            }
        };
        Binder binder = binder(variables);
        Stream.concat(
                        ownClasses.stream()
                                .filter(type -> type.isAnnotatedWith(ConfigurationProperties.class))
                                .map(JavaClass::reflect),
                        Stream.of(KafkaProperties.class, DataSourceProperties.class))
                .forEach(type -> binder.bind(
                        type.getAnnotation(ConfigurationProperties.class).value(), Bindable.of(type), recordBound));
        binder.bind("spring.datasource.hikari", Bindable.of(HikariDataSource.class), recordBound);
        ownClasses.stream()
                .flatMap(type -> type.getCodeUnits().stream())
                .flatMap(code -> code.getParameters().stream())
                .flatMap(parameter -> parameter.tryGetAnnotationOfType(Value.class).stream())
                .forEach(value -> bound.add(letters(value.value().split(":", 2)[0])));
        return variables.keySet().stream()
                .filter(name -> !bound.contains(letters(name)))
                .collect(Collectors.toSet());
    }

    private static Binder binder(Map<String, String> variables) {
        return new Binder(ConfigurationPropertySources.from(new SystemEnvironmentPropertySource(
                StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME, new HashMap<>(variables))));
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }
}
