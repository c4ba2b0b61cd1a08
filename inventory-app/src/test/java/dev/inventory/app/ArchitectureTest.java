package dev.inventory.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.inventory.api.Providers;
import jakarta.inject.Inject;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The module rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.inventory");

    @ParameterizedTest
    @CsvSource({
        "api, org.hipparchus..",
        "distributions, org.hipparchus..",
        "testkit, org.junit.jupiter.api",
        "policies, ''",
        "echelon, ''",
        "planning, dev.inventory.distributions dev.inventory.policies.. dev.inventory.echelon.. org.hipparchus.linear",
        "io, dev.inventory.planning dev.inventory.planning.time com.fasterxml.jackson.core com.google.common.. de.focus_shift.jollyday.core de.siegmar.. io.airlift.compress.. org.apache.parquet.format org.apache.poi.. org.dhatim.. org.yaml.."
    })
    void aLibraryUsesOnlyTheApiAndWhatItIsAllowed(String module, String allowed) {
        String own = "dev.inventory." + module + "..";
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage((own + " java.. org.jspecify.. dev.inventory.api.. " + allowed).split(" "))
                .check(CODE);
    }

    @Test
    void theAppReachesIntoNeitherTheNumericsNorTheStages() {
        noClasses()
                .that()
                .resideInAPackage("dev.inventory.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.inventory..internal..", "dev.inventory.planning.*..")
                .check(CODE);
    }

    @Test
    void onlyIoAndTheAppTouchFilesOrStartThreads() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.inventory.app..", "dev.inventory.io..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.nio\\.file\\..*|java\\.io\\.File.*|java\\.util\\.concurrent\\.(Executor|ForkJoinPool|CompletableFuture).*")
                .check(CODE);
    }

    @Test
    void hipparchusIsInNoPublicSignature() {
        assertThat(CODE.stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC)
                                || unit.getModifiers().contains(JavaModifier.PROTECTED))
                        .flatMap(unit -> unit.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getPackageName))
                .isNotEmpty()
                .noneMatch(name -> name.startsWith("org.hipparchus"));
    }

    @Test
    void injectionIsByConstructor() {
        noFields().should().beAnnotatedWith(Inject.class).check(CODE);
        noMethods().should().beAnnotatedWith(Inject.class).check(CODE);
    }

    /** {@code Providers} names every service, and was released in the package of the errors that they all throw. */
    @Test
    void noPackagesFormACircle() {
        slices().assignedFrom(new PackageWithItsInternals())
                .should()
                .beFreeOfCycles()
                .ignoreDependency(JavaClass.Predicates.belongToAnyOf(Providers.class), DescribedPredicate.alwaysTrue())
                .check(CODE);
    }

    @Test
    void onlyTheCompositionRootKnowsTheInjector() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(CompositionRoot.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Injector.class)
                .check(CODE);
    }

    @Test
    void theServerAndTheReportKnowNothingOfTheCommandLine() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.inventory.app.serve.*", "dev.inventory.app.report")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli")
                .check(CODE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CODE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }

    /** An exported package keeps in {@code internal} what it shares with other modules but not with users, so the two are one. */
    private static final class PackageWithItsInternals implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            return SliceIdentifier.of(type.getPackageName()
                    .replaceFirst("(?<=^dev\\.inventory\\.api|^dev\\.inventory\\.api\\.demand)\\.internal$", ""));
        }

        @Override
        public String getDescription() {
            return "packages";
        }
    }
}
