package org.clausecheck.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasModifiers.Predicates.modifier;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.clausecheck.io.SourceText;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.clausecheck", "gg.jte.generated");

    @Test
    void dependenciesRunFromAppToEngineToDomain() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("app")
                .definedBy("org.clausecheck.app..")
                .layer("engine")
                .definedBy("org.clausecheck.engine..")
                .layer("io")
                .definedBy("org.clausecheck.io..")
                .layer("domain")
                .definedBy("org.clausecheck.domain..")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("engine")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("io")
                .mayOnlyBeAccessedByLayers("app", "engine")
                .check(CLASSES);
    }

    @Test
    void theAppUsesOnlyThePublicInterface() {
        noClasses()
                .that()
                .resideInAnyPackage("org.clausecheck.app..", "gg.jte.generated..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.clausecheck..internal..")
                .check(CLASSES);
    }

    @Test
    void thePublicInterfaceShowsNothingInternal() {
        DescribedPredicate<JavaClass> hidden =
                resideInAnyPackage("org.clausecheck..internal..", "org.clausecheck.io..");
        DescribedPredicate<JavaClass> shown = resideInAnyPackage("org.clausecheck.engine..", "org.clausecheck.domain..")
                .and(DescribedPredicate.not(hidden))
                .and(modifier(JavaModifier.PUBLIC));
        assertThat(CLASSES.stream()
                        .filter(shown)
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
                .isNotEmpty()
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream().anyMatch(hidden));
    }

    @Test
    void noPackagesDependOnEachOther() {
        slices().matching("org.clausecheck.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void droolsStaysInsideTheEngine() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..engine.internal.drools", "..engine.internal.pack")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.drools..", "org.kie..")
                .check(CLASSES);
    }

    @Test
    void noJavaNamesAStandard() {
        for (String module : List.of("domain", "io", "engine", "app")) {
            assertThat(Product.files(Product.HOME.resolve(module + "/src/main/java")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(SourceText.read(file).text()).doesNotContain(Product.standards()));
        }
    }
}
