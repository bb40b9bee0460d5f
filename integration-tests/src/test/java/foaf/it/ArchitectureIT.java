package foaf.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import foaf.core.Network;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureIT {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.of("core", "analytics", "stats", "io", "cli")
                    .map(module -> Foaf.ROOT.resolve("foaf-" + module + "/target/classes"))
                    .toList());

    @Test
    void theseTestsRunOnTheModulePath() {
        assertThat(Network.class.getModule().getName()).isEqualTo("foaf.core");
    }

    @Test
    void theoryMeasuresAndFilesMeetOnlyInTheCommandLine() {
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
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("foaf.(**)").should().beFreeOfCycles().check(PRODUCT);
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
}
