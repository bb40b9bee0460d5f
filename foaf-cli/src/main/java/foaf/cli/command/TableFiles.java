package foaf.cli.command;

import static foaf.cli.support.PathNames.isStandardStream;

import foaf.cli.support.Console;
import foaf.cli.support.PathNames;
import foaf.core.BadInputException;
import foaf.io.WholeFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a command was asked to write its tables. */
record TableFiles(List<Path> files) {
    /** Refuses, before any work, files that cannot take the tables. Null stands for a table that is not wanted. */
    static TableFiles checked(Console console, @Nullable Path... given) {
        List<Path> files = Stream.of(given).filter(Objects::nonNull).toList();
        if (files.stream()
                        .map(file -> file.toAbsolutePath().normalize())
                        .distinct()
                        .count()
                < files.size()) {
            throw new BadInputException("two tables cannot both be " + files.get(0));
        }
        for (Path file : files) {
            if (!isStandardStream(file)) {
                WholeFile.requireWritable(file);
            } else if (console.wantsJson()) {
                throw new BadInputException("--json and a table both want standard output; name a file for the table");
            }
        }
        return new TableFiles(files);
    }

    void requireDistinct(Path input) throws IOException {
        for (Path file : files) {
            NetworkOutput.requireDistinct(input, file);
        }
    }

    boolean takeStandardOutput() {
        return files.stream().anyMatch(PathNames::isStandardStream);
    }
}
