package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Builds a separate Maven project against this build's jars, without putting them in the user's own repository. */
final class OutsideProject {
    private static final String VERSION = System.getProperty("foaf.version");

    private OutsideProject() {}

    /** Copies the project into the scratch folder, packages it there with its tests, and returns the copy. */
    static Path build(Path project, Path scratch) throws IOException {
        Path copy = scratch.resolve("project");
        try (Stream<Path> files = Files.walk(project)) {
            for (Path file : files.filter(path -> !path.startsWith(project.resolve("target")))
                    .toList()) {
                Files.copy(file, copy.resolve(project.relativize(file).toString()));
            }
        }
        String repository = "-Dmaven.repo.local=" + stage(Files.createDirectory(scratch.resolve("repository")));
        ProcessBuilder maven = new ProcessBuilder("mvn", "-B", "-q", repository, "-Dfoaf.version=" + VERSION, "package")
                .directory(copy.toFile());
        maven.environment()
                .put("MAVEN_OPTS", System.getenv().getOrDefault("MAVEN_OPTS", "") + " -XX:TieredStopAtLevel=1");
        maven.environment().keySet().removeIf(name -> name.startsWith("MAVEN_") && name.endsWith("DIR"));
        Foaf.Result result = Foaf.finish(maven);
        assertThat(result.code()).as(result.out()).isZero();
        return copy;
    }

    /** A repository that links to the user's for everything but foaf. */
    private static Path stage(Path repository) throws IOException {
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("foaf.localRepository")))) {
            for (Path group : groups.filter(path -> !path.endsWith("foaf")).toList()) {
                Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
            }
        }
        install(repository, "foaf-parent", Foaf.ROOT.resolve("pom.xml"), ".pom");
        for (String module : List.of("foaf-core", "foaf-analytics", "foaf-stats", "foaf-io", "foaf-study")) {
            install(repository, module, Foaf.ROOT.resolve(module + "/pom.xml"), ".pom");
            install(
                    repository,
                    module,
                    Foaf.ROOT.resolve(module + "/target/" + module + "-" + VERSION + ".jar"),
                    ".jar");
        }
        return repository;
    }

    private static void install(Path repository, String artifact, Path file, String extension) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("foaf/" + artifact + "/" + VERSION));
        Files.copy(file, folder.resolve(artifact + "-" + VERSION + extension));
    }
}
