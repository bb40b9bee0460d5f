package foaf.core.check;

import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.RuleCheck.Finding;
import foaf.core.RuleCheck.Verdict;
import foaf.core.Trait;
import foaf.core.Weight;
import foaf.core.contract.Declarations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tests that the functions which a rule declares are pure. Each is evaluated at many arguments, and again in reverse
 * order after a growth of another size, and once more as the rule declares it anew.
 */
record PurityCheck(Growth growth, int size) {
    private static final int LEVELS = 1000;

    private record Tabulated(String name, IntToDoubleFunction function) {}

    Finding traits() {
        return compare("traits", LEVELS, "draw", declared -> {
            List<Tabulated> functions = new ArrayList<>();
            for (Trait trait : declared.traits()) {
                functions.add(new Tabulated("the trait " + trait, i -> trait.quantile((i + 0.5) / LEVELS)));
            }
            return functions;
        });
    }

    Finding weights() {
        Network network = growth.grow(size);
        return compare("weights", size, "vertex", declared -> {
            List<Tabulated> functions = new ArrayList<>();
            for (Weight weight : declared.weights()) {
                functions.add(new Tabulated("weight " + functions.size(), v -> weight.of(new GrownVertex(network, v))));
            }
            return functions;
        });
    }

    private Finding compare(
            String finding, int arguments, String argument, Function<Declarations, List<Tabulated>> functionsOf) {
        List<Tabulated> functions = functionsOf.apply(Declarations.of(growth.rule()));
        List<double[]> first = functions.stream()
                .map(each -> IntStream.range(0, arguments)
                        .mapToDouble(i -> valueOf(each, i))
                        .toArray())
                .toList();
        growth.run(1).grow((growth.start().vertices() + size) / 2);
        for (List<Tabulated> again : List.of(functions, functionsOf.apply(Declarations.of(growth.rule())))) {
            if (!names(again).equals(names(functions))) {
                return new Finding(finding, Verdict.FAILED, finding + "() gave another list when it was called again");
            }
            for (int index = 0; index < again.size(); index++) {
                for (int i = arguments - 1; i >= 0; i--) {
                    double second = valueOf(again.get(index), i);
                    if (Double.compare(first.get(index)[i], second) != 0) {
                        String detail = again.get(index).name() + " gave " + first.get(index)[i] + " and then " + second
                                + " for the same " + argument + ", so it is not a pure function of the " + argument;
                        return new Finding(finding, Verdict.FAILED, detail);
                    }
                }
            }
        }
        return new Finding(finding, Verdict.PASSED, "each gave the same value for the same " + argument);
    }

    private static List<String> names(List<Tabulated> functions) {
        return functions.stream().map(Tabulated::name).toList();
    }

    /** A weight may be undefined for a vertex that no step weighs in this state. Growth reports any other fault. */
    private static double valueOf(Tabulated tabulated, int argument) {
        try {
            return tabulated.function().applyAsDouble(argument);
        } catch (RuntimeException | AssertionError e) {
            return Double.NaN;
        }
    }

    private record GrownVertex(Network network, int number) implements Weight.Vertex {
        @Override
        public int degree() {
            return network.degree(number);
        }

        @Override
        public int olderDegree() {
            return ~Arrays.binarySearch(network.friends(number), number);
        }

        @Override
        public int outDegree() {
            return network.isDirected() ? network.outDegree(number) : olderDegree();
        }

        @Override
        public int inDegree() {
            return network.isDirected() ? network.inDegree(number) : youngerDegree();
        }

        @Override
        public double trait(String name) {
            return network.trait(name).value(number);
        }
    }
}
