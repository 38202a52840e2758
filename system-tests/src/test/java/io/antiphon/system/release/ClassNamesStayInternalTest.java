package io.antiphon.system.release;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.io.ObjectOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every name that is stored or sent is written out in the code, so an internal class can be renamed freely. */
class ClassNamesStayInternalTest {
    @Test
    void everyJsonSubtypeHasAnExplicitName() {
        assertThat(PlatformClasses.annotatedWith(JsonTypeInfo.class))
                .isNotEmpty()
                .allSatisfy(type -> {
                    assertThat(type.getAnnotation(JsonTypeInfo.class).use()).isEqualTo(JsonTypeInfo.Id.NAME);
                    JsonSubTypes subtypes = type.getAnnotation(JsonSubTypes.class);
                    assertThat(subtypes).as("@JsonSubTypes on %s", type).isNotNull();
                    assertThat(subtypes.value())
                            .extracting(JsonSubTypes.Type::name)
                            .doesNotContain("");
                    // Jackson would use the class name for a subtype that is not listed.
                    assertThat(Stream.of(subtypes.value()).<Class<?>>map(JsonSubTypes.Type::value))
                            .containsAll(concreteSubtypes(type).toList());
                });
    }

    @Test
    void everyEntityHasAnExplicitTableName() {
        assertThat(PlatformClasses.annotatedWith(Entity.class)).isNotEmpty().allSatisfy(entity -> {
            assertThat(entity).hasAnnotation(Table.class);
            assertThat(entity.getAnnotation(Table.class).name()).isNotEmpty();
        });
    }

    @Test
    void messagingTakesNoNameFromAClass() {
        noClasses()
                .should()
                .callMethod(Class.class, "getSimpleName")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(ObjectOutputStream.class)
                .because("the name of a message is in its @Message annotation")
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("io.antiphon.messaging", "io.antiphon.messages", "io.antiphon.telemetry"));
    }

    private static Stream<Class<?>> concreteSubtypes(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(ClassNamesStayInternalTest::concreteSubtypes)
                : Stream.<Class<?>>of(type).filter(leaf -> !leaf.isInterface());
    }
}
