package foaf.stats;

import com.google.inject.Inject;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.UndirectedException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The installed measures by name, in the order in which they are reported. */
public final class Measures {
    /** The keys and columns that stand beside the measures in reports. */
    private static final Set<String> RESERVED = Set.of(
            "model",
            "seed",
            "run",
            "n",
            "degrees",
            "self_loops_dropped",
            "duplicates_merged",
            "path_length",
            "estimates");

    private final Map<String, Measure> byName = new LinkedHashMap<>();
    private final TraitMeasures ofTraits;

    /**
     * A catalogue of these measures.
     *
     * @throws BadInputException if a {@linkplain Measure#name name} is malformed, repeated, or one that reports use for
     *     another value, such as {@code seed}
     */
    @Inject
    public Measures(Set<Measure> measures) {
        ofTraits = TraitMeasures.NONE;
        for (Measure measure : measures) {
            String name = measure.name();
            String source = measure.getClass().getName();
            if (name == null || !name.matches("[A-Za-z][A-Za-z0-9_-]*")) {
                throw new BadInputException("the measure " + source + " cannot be named '" + name
                        + "'; use a letter, then letters, digits, _ or -");
            }
            if (RESERVED.contains(name) && !(measure instanceof BuiltInMeasure)) {
                throw new BadInputException(
                        "the measure " + source + " cannot be named " + name + ", which reports use for another value");
            }
            Measure earlier = byName.put(name, measure);
            if (earlier != null) {
                throw new BadInputException("two measures are named " + name + ": "
                        + earlier.getClass().getName() + " and " + source);
            }
        }
    }

    private Measures(Measures first, Collection<? extends Measure> more, TraitMeasures ofTraits) {
        this.ofTraits = ofTraits;
        byName.putAll(first.byName);
        more.forEach(measure -> byName.putIfAbsent(measure.name(), measure));
    }

    /** The measures that ship with foaf and need no trait. */
    public static Measures builtIn() {
        Set<Measure> measures = new LinkedHashSet<>();
        for (BuiltInMeasure.Property quantity : BuiltInMeasure.Property.values()) {
            if (!quantity.isCostly()) {
                measures.add(new BuiltInMeasure(quantity));
            }
        }
        return new Measures(measures);
    }

    /**
     * These measures, and then those of a network's traits whose names are still free: {@code assortativity_TRAIT}, and
     * for a discrete trait {@code degree_share_TRAIT_GROUP} and {@code vertex_share_TRAIT_GROUP}. Past 12 groups the
     * shares give way to {@code numeric_assortativity_TRAIT}, or to nothing if the groups have labels. The names keep a
     * file's spelling, with {@code _} for a space.
     */
    public Measures withTraitsOf(Network network) {
        return network.traits().isEmpty() ? this : with(TraitMeasures.of(network));
    }

    /**
     * The same for the traits that any of these rules declares. {@link #named} then also finds the measures that are
     * not listed, such as the share of a group that vertices reach only when a rule changes their trait.
     */
    public Measures withTraitsOf(List<? extends AttachmentRule> rules) {
        return with(TraitMeasures.of(rules));
    }

    private Measures with(TraitMeasures traits) {
        return new Measures(this, traits.listed(), traits);
    }

    /** These measures and, if the networks are directed, then those of {@link DirectedMeasurements} whose names are free. */
    public Measures withDirection(boolean directed) {
        return directed ? new Measures(this, DirectedMeasure.all(), ofTraits) : this;
    }

    /** These measures and then {@code modularity} and {@code path_length}, which cost too much to be listed unasked. */
    public Measures withCostly() {
        return new Measures(
                this,
                List.of(
                        new BuiltInMeasure(BuiltInMeasure.Property.MODULARITY),
                        new BuiltInMeasure(BuiltInMeasure.Property.PATH_LENGTH)),
                ofTraits);
    }

    public List<Measure> all() {
        return List.copyOf(byName.values());
    }

    /** The measure of this name, which may be a {@linkplain #withCostly costly} one. */
    public Measure named(String name) {
        Map<String, Measure> known = withCostly().byName;
        Measure measure = known.get(name);
        if (measure != null) {
            return measure;
        }
        if (DirectedMeasure.all().stream().anyMatch(each -> each.name().equals(name))) {
            throw new UndirectedException("the measure " + name);
        }
        return ofTraits.named(name)
                .orElseThrow(() -> new BadInputException(
                        "there is no measure '" + name + "'; the measures are " + String.join(", ", known.keySet())));
    }
}
