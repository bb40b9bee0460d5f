package foaf.study.check;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.core.rules.ModelText;
import foaf.core.support.ModelNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The few models at which a rule is checked when values are left out: a covering array, built greedily. A row holds an
 * index into the {@link ParameterLevels} of each parameter. It starts with the rows that vary one real parameter. Each further row has the most values that no earlier one has, and
 * then the most such pairs of values. A row that the rule refuses gives way to the nearest that it accepts.
 */
public final class CheckPlan {
    private static final String FREE = "?";
    private static final int MIN_ROWS = 6;
    private static final int MAX_VARIED_ROWS = 20;
    private static final int SAMPLED_ROWS = 2000;
    private static final int MAX_SEARCHED_ROWS = 20_000;

    private static final Comparator<List<Integer>> IN_ORDER =
            Comparator.comparing(row -> row.stream().mapToInt(Integer::intValue).toArray(), Arrays::compare);

    private final RuleType type;
    private final List<ParameterLevels> levels = new ArrayList<>();
    private final List<AttachmentRule> rules;
    private final List<CheckedModel> refused = new ArrayList<>();

    /** Varies each parameter that is left out or written as {@code ?}. */
    public CheckPlan(ModelText model) {
        type = model.type();
        for (Parameter parameter : type.parameters()) {
            String text = model.values().getOrDefault(parameter.name(), FREE);
            levels.add(
                    text.equals(FREE) ? ParameterLevels.of(parameter) : ParameterLevels.fixed(parameter.parse(text)));
        }
        List<List<Integer>> candidates = candidates();
        List<List<Integer>> planned = cover(oneAtATime(), candidates, MIN_ROWS);
        List<List<Integer>> rows =
                new ArrayList<>(planned.stream().filter(this::accepts).toList());
        for (List<Integer> row : planned) {
            refusal(row).ifPresent(reason -> {
                refused.add(CheckedModel.skipped(name(row), "refused by the rule: " + reason));
                nearestAccepted(row, rows).ifPresent(rows::add);
            });
        }
        // A stand-in may have dropped a value that the rule accepts in other company.
        rules = cover(rows, candidates.stream().filter(this::accepts).toList(), planned.size()).stream()
                .map(this::rule)
                .toList();
        if (rules.isEmpty()) {
            throw new BadInputException(
                    type + " refuses all the values that were tried, so give values that it accepts; "
                            + refused.get(0).model() + " is " + refused.get(0).reason());
        }
    }

    /** Whether a model lacks a required value or has a {@code ?}, and so names no one rule. */
    public static boolean isNeeded(ModelText model) {
        return model.values().containsValue(FREE)
                || model.type().parameters().stream()
                        .anyMatch(parameter -> parameter.byDefault().isEmpty()
                                && !model.values().containsKey(parameter.name()));
    }

    /** The model with {@code ?} for each parameter that varies, such as {@code holme-kim:m=2,q=?}. */
    public String name() {
        StringJoiner text = new StringJoiner(",", type + ":", "");
        for (int i = 0; i < levels.size(); i++) {
            Parameter parameter = type.parameters().get(i);
            List<Double> values = levels.get(i).values();
            text.add(parameter.name() + "=" + (values.size() > 1 ? FREE : parameter.format(values.get(0))));
        }
        return text.toString();
    }

    public List<AttachmentRule> rules() {
        return rules;
    }

    /** The models that were planned, and that the rule refuses. */
    public List<CheckedModel> refused() {
        return List.copyOf(refused);
    }

    /**
     * Each value of a real parameter with the other numbers in the middle, since one extreme can hide the fault at
     * another. A flag or a choice selects other code, so this is repeated for each.
     */
    private List<List<Integer>> oneAtATime() {
        List<Integer> middle = wantedRow(count -> (count - 1) / 2);
        return Stream.concat(
                        Stream.of(middle),
                        varied(
                                middle,
                                each -> each.kind() == Parameter.Kind.FLAG
                                        || !each.choices().isEmpty()))
                .flatMap(row -> varied(row, each -> each.kind() == Parameter.Kind.REAL))
                .distinct()
                .limit(MAX_VARIED_ROWS)
                .toList();
    }

    /** The rows that differ from one in at most one of some parameters. */
    private Stream<List<Integer>> varied(List<Integer> from, Predicate<Parameter> which) {
        return IntStream.range(0, levels.size())
                .filter(i -> which.test(type.parameters().get(i)))
                .boxed()
                .flatMap(i -> levels.get(i).wanted().stream().map(value -> {
                    List<Integer> row = new ArrayList<>(from);
                    row.set(i, value);
                    return row;
                }));
    }

    /** The diagonal, which has every wanted value, and a sample of their combinations, which may be too many to list. */
    private List<List<Integer>> candidates() {
        Set<List<Integer>> rows = new LinkedHashSet<>();
        int longest =
                levels.stream().mapToInt(level -> level.wanted().size()).max().orElse(1);
        IntStream.range(0, longest).forEach(index -> rows.add(wantedRow(count -> index % count)));
        Random random = new Random(1);
        IntStream.range(0, SAMPLED_ROWS).forEach(unused -> rows.add(wantedRow(random::nextInt)));
        return List.copyOf(rows);
    }

    private List<Integer> wantedRow(IntUnaryOperator pickAmong) {
        return levels.stream()
                .map(level ->
                        level.wanted().get(pickAmong.applyAsInt(level.wanted().size())))
                .toList();
    }

    /** Adds candidates until there are enough rows and no candidate has a new value. */
    private static List<List<Integer>> cover(List<List<Integer>> given, List<List<Integer>> candidates, int enough) {
        List<List<Integer>> rows = new ArrayList<>(given);
        List<List<Integer>> left = new ArrayList<>(candidates);
        left.removeAll(rows);
        while (!left.isEmpty()) {
            List<Integer> best = Collections.max(
                    left,
                    Comparator.comparingLong((List<Integer> row) -> newValues(row, rows))
                            .thenComparingInt(row -> newPairs(row, rows)));
            if (rows.size() >= enough && newValues(best, rows) == 0) {
                break;
            }
            rows.add(best);
            left.remove(best);
        }
        rows.sort(IN_ORDER);
        return rows;
    }

    private static long newValues(List<Integer> row, List<List<Integer>> rows) {
        return IntStream.range(0, row.size())
                .filter(i -> isNew(row, i, i, rows))
                .count();
    }

    private static int newPairs(List<Integer> row, List<List<Integer>> rows) {
        int pairs = 0;
        for (int i = 0; i < row.size(); i++) {
            for (int j = 0; j < i; j++) {
                pairs += isNew(row, i, j, rows) ? 1 : 0;
            }
        }
        return pairs;
    }

    private static boolean isNew(List<Integer> row, int i, int j, List<List<Integer>> rows) {
        return rows.stream()
                .noneMatch(
                        other -> other.get(i).equals(row.get(i)) && other.get(j).equals(row.get(j)));
    }

    /** A breadth-first search, in which a move takes one parameter to its next value up or down. */
    private Optional<List<Integer>> nearestAccepted(List<Integer> from, Collection<List<Integer>> taken) {
        Set<List<Integer>> seen = new HashSet<>(Set.of(from));
        Queue<List<Integer>> queue = new ArrayDeque<>(seen);
        while (!queue.isEmpty() && seen.size() < MAX_SEARCHED_ROWS) {
            List<Integer> row = queue.remove();
            if (!taken.contains(row) && accepts(row)) {
                return Optional.of(row);
            }
            for (int move = 0; move < 2 * row.size(); move++) {
                int i = move / 2;
                if (levels.get(i).values().get(row.get(i)) == Count.ALL) {
                    continue; // No number is near it.
                }
                List<Integer> next = new ArrayList<>(row);
                next.set(i, row.get(i) + (move % 2 == 0 ? -1 : 1));
                if (next.get(i) >= 0 && next.get(i) < levels.get(i).values().size() && seen.add(next)) {
                    queue.add(next);
                }
            }
        }
        return Optional.empty();
    }

    private boolean accepts(List<Integer> row) {
        return refusal(row).isEmpty();
    }

    private Optional<String> refusal(List<Integer> row) {
        try {
            rule(row);
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.of(String.valueOf(e.getMessage()).replaceFirst("^" + type + ": ", ""));
        }
    }

    private AttachmentRule rule(List<Integer> row) {
        return type.create(values(row));
    }

    private Map<String, Double> values(List<Integer> row) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < row.size(); i++) {
            values.put(type.parameters().get(i).name(), levels.get(i).values().get(row.get(i)));
        }
        return values;
    }

    /** As {@link RuleType#describe} would name the rule, had it been made. */
    private String name(List<Integer> row) {
        return ModelNames.of(type.name(), type.parameters(), values(row));
    }
}
