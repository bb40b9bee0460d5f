package foaf.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import foaf.core.Network;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The arrows of docs/internals/architecture.md. */
class ArchitectureIT {
    private static final List<String> LIBRARIES = List.of("core", "analytics", "stats", "io", "study");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.concat(LIBRARIES.stream(), Stream.of("cli"))
                    .map(module -> Foaf.ROOT.resolve("foaf-" + module + "/target/classes"))
                    .toList());

    private static final Set<String> EXPORTED = Network.class.getModule().getLayer().modules().stream()
            .flatMap(module -> module.getDescriptor().exports().stream())
            .filter(exports -> !exports.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet());

    private static final DescribedPredicate<JavaClass> HIDDEN = DescribedPredicate.describe(
            "hidden", type -> type.getPackageName().startsWith("foaf.") && !EXPORTED.contains(type.getPackageName()));

    @Test
    void theseTestsRunOnTheModulePath() {
        assertThat(Network.class.getModule().getName()).isEqualTo("foaf.core");
    }

    @Test
    void theoryMeasuresAndFilesMeetOnlyInStudiesAndCommands() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy("foaf.core..")
                .layer("analytics")
                .definedBy("foaf.analytics..")
                .layer("stats")
                .definedBy("foaf.stats..")
                .layer("io")
                .definedBy("foaf.io..")
                .layer("study")
                .definedBy("foaf.study..")
                .layer("cli")
                .definedBy("foaf.cli..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("analytics")
                .mayOnlyAccessLayers("core")
                .whereLayer("stats")
                .mayOnlyAccessLayers("core")
                .whereLayer("io")
                .mayOnlyAccessLayers("core")
                .whereLayer("study")
                .mayOnlyAccessLayers("core", "analytics", "stats", "io")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    /** An exported package and the hidden ones behind it may refer to each other. */
    @Test
    void neitherHiddenNorExportedPackagesFormACycle() {
        slices().matching("foaf.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(HIDDEN, DescribedPredicate.not(HIDDEN))
                .check(PRODUCT);
    }

    @Test
    void noExportedSignatureNamesAHiddenType() {
        assertThat(PRODUCT.stream()
                        .filter(type ->
                                !HIDDEN.test(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
                .isNotEmpty()
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream().anyMatch(HIDDEN));
    }

    @Test
    void theoryNeverSimulates() {
        noClasses()
                .that()
                .resideInAPackage("foaf.analytics..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("foaf\\.core\\.(Growth|Draws|ExactLaw)")
                .check(PRODUCT);
    }

    @Test
    void commandsAreGivenWhatTheyNeed() {
        noClasses()
                .that()
                .resideInAPackage("foaf.cli.command")
                .and()
                .haveNameNotMatching(".*\\.Commands(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("foaf\\.cli\\.wiring\\.Wiring|com\\.google\\.inject\\.(Injector|Guice)")
                .check(PRODUCT);
    }

    @Test
    void commandsLeaveTheWorkToTheLibrary() {
        noClasses()
                .that()
                .resideInAPackage("foaf.cli..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "foaf\\..*\\.(Ensemble|ModelFit|ExactLaw|PowerLawFit|RunFolder|RunReader|Chart|Report)")
                .check(PRODUCT);
    }

    /** Released classes keep their names, even where a nested one has that of another. */
    @Test
    void noHiddenClassSharesItsName() {
        Map<String, List<JavaClass>> byName = PRODUCT.stream()
                .filter(type -> type.getSimpleName().matches("[A-Z]\\w*"))
                .collect(Collectors.groupingBy(JavaClass::getSimpleName));
        assertThat(byName.values().stream()
                        .filter(same -> same.size() > 1)
                        .flatMap(List::stream)
                        .filter(type ->
                                HIDDEN.test(type) || !type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getName))
                .isEmpty();
    }

    @ParameterizedTest
    @FieldSource("LIBRARIES")
    void noLibraryMessageNamesAFlag(String module) throws IOException {
        // A whole command line, such as the one that grows a fitted model, is the same for every user.
        Pattern flag = Pattern.compile("\"(?!foaf )[^\"]*(?<![\\w!<-])--[a-z][^\"]*\"");
        try (Stream<Path> files = Files.walk(Foaf.ROOT.resolve("foaf-" + module + "/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readAllLines(file).stream().filter(flag.asPredicate()))
                        .as("%s", file)
                        .isEmpty();
            }
        }
    }
}
