package foaf.stats;

import static foaf.stats.TraitMeasure.Quantity.ASSORTATIVITY;
import static foaf.stats.TraitMeasure.Quantity.DEGREE_SHARE;
import static foaf.stats.TraitMeasure.Quantity.NUMERIC_ASSORTATIVITY;
import static foaf.stats.TraitMeasure.Quantity.VERTEX_SHARE;

import foaf.core.AttachmentRule;
import foaf.core.EvolvingRule;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.Trait;
import foaf.core.TraitColumn;
import foaf.core.TraitRule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The measures of some traits that are reported unasked, and how many groups of each can be asked for by name. */
record TraitMeasures(Collection<TraitMeasure> listed, Map<String, Integer> groups) {
    static final TraitMeasures NONE = new TraitMeasures(List.of(), Map.of());

    private static final int MAX_LISTED_GROUPS = 12;
    /** An evolving rule can set a trait to any whole number. */
    private static final int ANY_GROUP = Integer.MAX_VALUE;

    static TraitMeasures of(List<? extends AttachmentRule> rules) {
        Set<TraitMeasure> listed = new LinkedHashSet<>();
        Map<String, Integer> groups = new HashMap<>();
        for (AttachmentRule rule : rules) {
            for (Trait trait : rule instanceof TraitRule ? Growth.of(rule).traits() : List.<Trait>of()) {
                listed.add(ASSORTATIVITY.of(trait.name()));
                if (trait.isDiscrete()) {
                    int count = trait.probabilities().size();
                    listed.addAll(
                            ofGroups(trait.name(), IntStream.range(0, count).toArray(), List.of()));
                    groups.merge(trait.name(), rule instanceof EvolvingRule ? ANY_GROUP : count, Math::max);
                }
            }
        }
        return new TraitMeasures(listed, groups);
    }

    static TraitMeasures of(Network network) {
        List<TraitMeasure> listed = new ArrayList<>();
        for (TraitColumn column : network.traits()) {
            listed.addAll(column.isDiscrete() ? ofDiscrete(network, column) : List.of(ASSORTATIVITY.of(column.name())));
        }
        return new TraitMeasures(withDistinctNames(listed), Map.of());
    }

    private static List<TraitMeasure> ofDiscrete(Network network, TraitColumn column) {
        TraitGroups groups = new TraitGroups(network, column);
        int[] present = groups.present();
        boolean labelled = !column.labels().isEmpty();
        if (labelled && present.length > MAX_LISTED_GROUPS && groups.allSingletons()) {
            // Such text names the vertices, and does not group them.
            return List.of();
        }
        // A trait of 0 or 1 has the same measures when, by chance, one of the two is absent.
        boolean binary = !labelled && present.length == 1 && (present[0] == 0 || present[0] == 1);
        List<TraitMeasure> measures = new ArrayList<>(List.of(ASSORTATIVITY.of(column.name())));
        measures.addAll(ofGroups(column.name(), binary ? new int[] {0, 1} : present, column.labels()));
        return measures;
    }

    private static List<TraitMeasure> ofGroups(String trait, int[] groups, List<String> labels) {
        if (groups.length > MAX_LISTED_GROUPS) {
            // So many whole numbers may well be a quantity, such as an age.
            return labels.isEmpty() ? List.of(NUMERIC_ASSORTATIVITY.of(trait)) : List.of();
        }
        List<TraitMeasure> shares = new ArrayList<>();
        for (int group : groups) {
            String label = labels.isEmpty() ? Integer.toString(group) : labels.get(group);
            shares.add(DEGREE_SHARE.of(trait, group, label));
            shares.add(VERTEX_SHARE.of(trait, group, label));
        }
        return shares;
    }

    /** As for vertices, a repeated name takes the first suffix of _2, _3 and so on that no other has. */
    private static List<TraitMeasure> withDistinctNames(List<TraitMeasure> measures) {
        Set<String> taken = new HashSet<>();
        measures.forEach(measure -> taken.add(measure.name()));
        Set<String> seen = new HashSet<>();
        List<TraitMeasure> distinct = new ArrayList<>();
        for (TraitMeasure measure : measures) {
            String name = measure.name();
            if (!seen.add(name)) {
                for (int suffix = 2; !taken.add(name); suffix++) {
                    name = measure.name() + "_" + suffix;
                }
            }
            distinct.add(measure.renamed(name));
        }
        return distinct;
    }

    /** A measure of a rule's discrete trait, listed or not. */
    Optional<TraitMeasure> named(String name) {
        List<TraitMeasure> candidates = new ArrayList<>();
        String last = name.substring(name.lastIndexOf('_') + 1);
        groups.forEach((trait, count) -> {
            candidates.add(NUMERIC_ASSORTATIVITY.of(trait));
            if (last.matches("-?[0-9]{1,9}")) {
                int group = Integer.parseInt(last);
                if (count == ANY_GROUP || (group >= 0 && group < count)) {
                    candidates.add(DEGREE_SHARE.of(trait, group, Integer.toString(group)));
                    candidates.add(VERTEX_SHARE.of(trait, group, Integer.toString(group)));
                }
            }
        });
        return candidates.stream()
                .filter(measure -> measure.name().equals(name))
                .findFirst();
    }
}
