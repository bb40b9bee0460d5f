package foaf.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random network written as a table in a random layout.
 *
 * @param edges the network, as {@link InMemoryFiles#parts} spells it
 * @param endsFirst whether the ends are the first two columns
 */
record RandomTable(String text, Set<String> edges, boolean endsFirst, String description) {
    private enum NetworkKind {
        UNIFORM,
        CLUSTERED,
        TREE,
        CONTACTS,
        TWO_MODE
    }

    private enum Naming {
        FROM_ZERO,
        FROM_ONE,
        OFFSET,
        SPARSE,
        WORDS
    }

    private enum Extra {
        UNIX_TIME,
        SECONDS,
        DAY,
        STEP,
        DATE,
        LAYER,
        COUNT,
        PERCENT,
        FRACTION,
        SIGN,
        ROW_NUMBER,
        CATEGORY,
        GROUPS
    }

    private enum Header {
        NONE,
        USUAL,
        OWN_WORDS,
        NUMBERED
    }

    private record Field(String usual, String own, List<String> cells) {}

    static RandomTable of(Random random) {
        NetworkKind kind = pick(random, NetworkKind.values());
        Naming naming = pick(random, Naming.values());
        Header header = random.nextBoolean() ? Header.NONE : pick(random, Header.values());
        int vertices = pick(random, 12, 30, 30, 100, 100, 400, random.nextInt(10) == 0 ? 5000 : 50);
        List<int[]> rows = rows(random, kind, vertices);
        List<String> names = names(random, naming, vertices);
        List<Field> fields = new ArrayList<>();
        fields.add(new Field("source", "giver", cells(rows, i -> names.get(rows.get(i)[0]))));
        fields.add(new Field("target", "taker", cells(rows, i -> names.get(rows.get(i)[1]))));
        List<Field> ends = List.copyOf(fields);
        List<Extra> extras = new ArrayList<>(List.of(Extra.values()));
        Collections.shuffle(extras, random);
        extras = extras.subList(0, pick(random, 0, 1, 1, 1, 2, 2, 3));
        extras.forEach(extra -> fields.addAll(fields(random, extra, rows)));
        if (random.nextInt(3) > 0) {
            Collections.shuffle(fields, random);
        }

        String separator = pick(random, " ", "\t", ",", ";");
        StringBuilder text = new StringBuilder();
        if (header != Header.NONE) {
            IntFunction<String> word = i -> header == Header.NUMBERED
                    ? "V" + (i + 1)
                    : header == Header.USUAL
                            ? fields.get(i).usual()
                            : fields.get(i).own();
            text.append(
                    IntStream.range(0, fields.size()).mapToObj(word).collect(Collectors.joining(separator, "", "\n")));
        }
        Set<String> edges = new TreeSet<>();
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            text.append(fields.stream()
                    .map(field -> field.cells().get(row))
                    .collect(Collectors.joining(separator, "", "\n")));
            edges.add(ends.stream().map(end -> end.cells().get(row)).sorted().collect(Collectors.joining("=")));
        }
        String order = fields.stream().map(Field::usual).toList().toString();
        return new RandomTable(
                text.toString(),
                edges,
                ends.containsAll(fields.subList(0, 2)),
                List.of(kind, vertices, naming, header, order).toString());
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static List<String> cells(List<int[]> rows, IntFunction<Object> cell) {
        return IntStream.range(0, rows.size())
                .mapToObj(cell)
                .map(String::valueOf)
                .toList();
    }

    private static List<int[]> rows(Random random, NetworkKind kind, int vertices) {
        Set<List<Integer>> edges = new LinkedHashSet<>();
        List<Integer> parents = new ArrayList<>(List.of(0));
        int links = 2 + random.nextInt(3);
        for (int vertex = 1; vertex < vertices; vertex++) {
            parents.add(random.nextInt(vertex));
            if (kind == NetworkKind.TREE || kind == NetworkKind.CLUSTERED) {
                edges.add(List.of(parents.get(vertex), vertex));
                edges.add(List.of(
                        kind == NetworkKind.TREE ? parents.get(vertex) : parents.get(parents.get(vertex)), vertex));
                continue;
            }
            for (int link = 0; link < links; link++) {
                int split = vertices / 3;
                int one = random.nextInt(kind == NetworkKind.TWO_MODE ? split : vertices);
                int other = kind == NetworkKind.TWO_MODE
                        ? split + random.nextInt(vertices - split)
                        : random.nextInt(vertices);
                if (one != other) {
                    edges.add(List.of(Math.min(one, other), Math.max(one, other)));
                }
            }
        }
        int direction = random.nextInt(kind == NetworkKind.TWO_MODE ? 2 : 3);
        List<int[]> rows = new ArrayList<>();
        for (List<Integer> edge : edges) {
            int first = direction == 2 ? random.nextInt(2) : direction;
            for (int copies = kind == NetworkKind.CONTACTS ? 1 + random.nextInt(6) : 1; copies > 0; copies--) {
                rows.add(new int[] {edge.get(first), edge.get(1 - first)});
            }
        }
        int order = random.nextInt(3);
        if (order == 0 || kind == NetworkKind.CONTACTS) {
            Collections.shuffle(rows, random);
        } else if (order == 1) {
            rows.sort(Arrays::compare);
        }
        return rows;
    }

    private static List<String> names(Random random, Naming naming, int vertices) {
        Set<String> names = new LinkedHashSet<>();
        while (names.size() < vertices) {
            names.add(
                    switch (naming) {
                        case FROM_ZERO -> "" + names.size();
                        case FROM_ONE -> "" + (names.size() + 1);
                        case OFFSET -> "" + (names.size() + 1100);
                        case SPARSE -> "" + random.nextInt(5_000_000);
                        case WORDS ->
                            "N"
                                    + random.ints(5, 'a', 'z')
                                            .mapToObj(Character::toString)
                                            .collect(Collectors.joining());
                    });
        }
        return List.copyOf(names);
    }

    private static List<Field> fields(Random random, Extra extra, List<int[]> rows) {
        int size = rows.size();
        int burst = 1 + random.nextInt(4);
        String prefix = pick(random, "", "class");
        return switch (extra) {
            case UNIX_TIME -> one("timestamp", "when", cells(rows, i -> 1_400_000_000 + 60 * (i / burst)));
            case SECONDS -> one("time", "t", cells(rows, i -> 20 * (i / burst)));
            case STEP -> one("step", "born", cells(rows, i -> Math.max(rows.get(i)[0], rows.get(i)[1]) + burst + 1));
            case DAY -> one("day", "wave", cells(rows, i -> 30 * i / size));
            case DATE ->
                one("date", "seen", cells(rows, i -> "2020-0" + (1 + random.nextInt(9)) + "-1" + random.nextInt(10)));
            case LAYER -> one("layer", "level", cells(rows, i -> 1 + burst * i / size));
            case COUNT ->
                one("weight", "calls", cells(rows, i -> 1 + (int) (-3 * StrictMath.log(1 - random.nextDouble()))));
            case PERCENT -> one("score", "percent", cells(rows, i -> 1 + random.nextInt(100)));
            case FRACTION -> one("strength", "share", cells(rows, i -> "0." + random.nextInt(1000)));
            case SIGN -> one("sign", "trust", cells(rows, i -> random.nextInt(4) == 0 ? -1 : 1));
            case ROW_NUMBER -> one("id", "line", cells(rows, i -> i + burst % 2));
            case CATEGORY -> one("type", "tie", cells(rows, i -> pick(random, "kin", "work", "club")));
            case GROUPS ->
                List.of(
                        new Field("Ci", "home", cells(rows, i -> prefix + rows.get(i)[0] % 4)),
                        new Field("Cj", "away", cells(rows, i -> prefix + rows.get(i)[1] % 4)));
        };
    }

    private static List<Field> one(String usual, String own, List<String> cells) {
        return List.of(new Field(usual, own, cells));
    }
}
