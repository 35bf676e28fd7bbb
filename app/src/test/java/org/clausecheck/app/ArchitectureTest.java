package org.clausecheck.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.clausecheck.io.SourceText;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.clausecheck");

    @Test
    void dependenciesRunFromAppToEngineToDomain() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("app")
                .definedBy("org.clausecheck.app..")
                .layer("engine")
                .definedBy("org.clausecheck.engine..")
                .layer("domain")
                .definedBy("org.clausecheck.domain..")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("engine")
                .mayOnlyBeAccessedByLayers("app")
                .check(CLASSES);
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
        for (String module : List.of("domain", "engine", "app")) {
            assertThat(Product.files(Product.HOME.resolve(module + "/src/main/java")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(SourceText.read(file).text()).doesNotContain(Product.standards()));
        }
    }
}
