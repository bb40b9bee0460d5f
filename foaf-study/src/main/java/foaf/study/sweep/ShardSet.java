package foaf.study.sweep;

import com.google.common.io.Closer;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.support.Require;
import foaf.io.runs.Manifest;
import foaf.io.runs.RunFolder;
import foaf.io.runs.RunReader;
import foaf.io.runs.StoredRun;
import foaf.stats.ensemble.Schedule;
import foaf.study.Monitor;
import foaf.study.support.ProgressCounter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Folders that hold each shard of one experiment once, with all its runs. They are only ever read. */
public final class ShardSet {
    private record Shard(Path folder, Manifest manifest) {
        String name() {
            return "shard " + manifest.shard() + "/" + manifest.shards();
        }

        List<Object> group() {
            return List.of(manifest.experiment(), manifest.shards(), manifest.runs());
        }
    }

    private final List<Shard> shards;

    private ShardSet(List<Shard> shards) {
        this.shards = shards;
    }

    /** Reads and checks the folders, or throws a {@link BadInputException} that lists all that is wrong with them. */
    public static ShardSet of(List<Path> folders) throws IOException {
        Require.not(folders.isEmpty(), "there are no folders to merge");
        List<String> faults = new ArrayList<>();
        Map<List<Object>, List<Shard>> groups = new LinkedHashMap<>();
        for (Path folder : folders) {
            try {
                Shard shard = new Shard(folder, Manifest.read(folder).orElseThrow(() -> notARunFolder(folder)));
                groups.computeIfAbsent(shard.group(), unused -> new ArrayList<>())
                        .add(shard);
            } catch (BadInputException e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        // A mismatch is reported against the largest group, and not against whichever folder came first.
        List<Shard> members = groups.values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        for (List<Shard> group : groups.values()) {
            if (!group.equals(members)) {
                group.forEach(outlier -> faults.add(mismatch(outlier, members.get(0))));
            }
        }
        if (!members.isEmpty()) {
            checkMembers(members, faults);
        }
        Require.that(faults.isEmpty(), "cannot merge:\n  " + String.join("\n  ", faults));
        return new ShardSet(members.stream()
                .sorted(Comparator.comparingInt(shard -> shard.manifest().shard()))
                .toList());
    }

    private static BadInputException notARunFolder(Path folder) {
        return new BadInputException(
                folder + (Files.exists(folder) ? " is not a run folder: it has no manifest.json" : " does not exist"));
    }

    private static String mismatch(Shard outlier, Shard member) {
        Manifest found = outlier.manifest();
        Manifest wanted = member.manifest();
        List<String> differences = new ArrayList<>(found.experiment().differencesFrom(wanted.experiment()));
        if (found.shards() != wanted.shards()) {
            differences.add("a split in " + found.shards() + ", not in " + wanted.shards());
        }
        if (found.runs() != wanted.runs()) {
            differences.add(found.runs() + " runs a point, not " + wanted.runs());
        }
        return outlier.folder() + " (" + outlier.name() + ") does not match " + member.folder() + ": it has "
                + String.join("; ", differences);
    }

    private static void checkMembers(List<Shard> members, List<String> faults) throws IOException {
        Map<Integer, List<Shard>> byNumber = members.stream()
                .collect(Collectors.groupingBy(shard -> shard.manifest().shard(), TreeMap::new, Collectors.toList()));
        for (List<Shard> same : byNumber.values()) {
            if (same.size() > 1) {
                faults.add(same.get(0).name() + " is repeated: "
                        + same.stream().map(shard -> shard.folder().toString()).collect(Collectors.joining(", ")));
            }
        }
        for (Shard shard : members) {
            long wanted = StoredStudy.schedule(shard.manifest()).length();
            long stored = RunReader.count(shard.folder(), shard.manifest());
            if (stored < wanted) {
                faults.add(String.format(
                        Locale.ROOT,
                        "%s (%s) is unfinished or damaged, with %,d of its %,d runs; repeat its simulate command",
                        shard.folder(),
                        shard.name(),
                        stored,
                        wanted));
            }
        }
        int count = members.get(0).manifest().shards();
        StringJoiner missing = new StringJoiner(", ");
        for (int number = 1; number <= count; number++) {
            if (!byNumber.containsKey(number)) {
                missing.add(number + "/" + count);
            }
        }
        if (byNumber.size() < count) {
            faults.add(
                    count - byNumber.size() == 1
                            ? "shard " + missing + " is missing"
                            : "shards " + missing + " are missing");
        }
    }

    public Manifest merged() {
        Manifest any = shards.get(0).manifest();
        return new Manifest(any.experiment(), 1, 1, any.runs(), 0);
    }

    /** The starting graph that was given, if any shard has an intact copy of it. */
    public Optional<Network> start() throws IOException {
        for (Shard shard : shards) {
            Optional<Network> start =
                    StartFile.read(shard.folder(), shard.manifest().experiment().start());
            if (start.isPresent()) {
                return start;
            }
        }
        return Optional.empty();
    }

    /** Appends the runs that a folder lacks, in the order that one unbroken run would have stored them. */
    public void copyTo(RunFolder folder, Monitor monitor) throws IOException {
        Schedule whole = StoredStudy.schedule(merged());
        ProgressCounter progress = new ProgressCounter(monitor, "runs", whole.length());
        List<RunReader> readers = new ArrayList<>();
        try (Closer opened = Closer.create()) {
            for (Shard shard : shards) {
                readers.add(opened.register(RunReader.open(shard.folder(), shard.manifest())));
            }
            for (long position = 0; position < whole.length(); position++) {
                StoredRun run =
                        readers.get(whole.owner(position, shards.size()) - 1).next();
                if (position == folder.stored()) {
                    folder.append(run);
                }
                progress.advance();
            }
        }
    }
}
