package foaf.io.runs;

import foaf.core.BadInputException;
import foaf.core.support.Require;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a run folder is for: the content of its {@code manifest.json}.
 *
 * @param shard which part of the runs the folder holds, from 1
 * @param shards how many parts there are; 1 for a whole experiment
 * @param runs the runs asked for at each point, over all shards
 * @param finishedRuns the value of {@code runs} when the folder's tables were last written; 0 if they never were
 */
public record Manifest(Experiment experiment, int shard, int shards, long runs, long finishedRuns) {
    static final String FILE = "manifest.json";

    /** Refuses a shard that does not exist, no runs, and more finished runs than were asked for. */
    public Manifest {
        Require.that(shard >= 1 && shard <= shards, "there is no shard " + shard + "/" + shards);
        if (runs < 1 || finishedRuns < 0 || finishedRuns > runs) {
            throw new BadInputException(finishedRuns + " of " + runs + " runs cannot be finished");
        }
    }

    /** The manifest of a folder, or nothing if it has none. */
    public static Optional<Manifest> read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        return Files.isRegularFile(file)
                ? Optional.of(ManifestJson.parse(file, new String(Files.readAllBytes(file), StandardCharsets.UTF_8)))
                : Optional.empty();
    }

    Manifest finishedAt(long finished) {
        return new Manifest(experiment, shard, shards, runs, finished);
    }
}
