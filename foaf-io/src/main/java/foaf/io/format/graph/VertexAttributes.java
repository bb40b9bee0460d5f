package foaf.io.format.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.History;
import foaf.core.Network;
import foaf.core.TraitColumn;
import foaf.io.format.graph.Attribute.ValueType;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.ReadLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes traits of the attributes of vertices. One that cannot be a trait is dropped whole, with a note. */
public final class VertexAttributes {
    /** The attribute of a graph that lists, with spaces, the traits whose names would pass for drawing attributes. */
    public static final String TRAIT_LIST = "traits";

    /** In a format that declares attributes, an id that starts like this has the same effect. */
    static final String TRAIT_ID = "trait-";

    private static final String NO_ROOM = "for lack of memory";

    /** An attribute: its values so far, or else why it is dropped. */
    private static final class AttributeState {
        private @Nullable AttributeColumn column;
        private String dropped = "";
    }

    private final Map<String, AttributeState> byName = new LinkedHashMap<>();
    private final Map<String, Attribute> byId = new HashMap<>();
    private final Set<String> listedTraits = new HashSet<>();
    // The network itself must still fit. The cap keeps every table of texts within the limits of a NameTable.
    private long bytesLeft = Math.min(Runtime.getRuntime().maxMemory() / 4, Integer.MAX_VALUE - (1L << 28));
    private boolean tooMany;
    private boolean graphviz;
    private boolean keepsAll;

    /** Takes the attributes that Graphviz defines for drawing attributes too. */
    public void expectGraphviz() {
        graphviz = true;
    }

    /** Takes every attribute for a trait, whatever its name. */
    public void keepAll() {
        keepsAll = true;
    }

    public static History withTraitsOf(Network network, History history) {
        if (network.traits().isEmpty()) {
            return history;
        }
        NameTable names = NameTable.of(network);
        int[] own = IntStream.range(0, history.vertices())
                .map(vertex -> names.find(history.name(vertex)))
                .toArray();
        return history.withTraits(
                network.traits().stream().map(trait -> select(trait, own)).toList());
    }

    private static TraitColumn select(TraitColumn trait, int[] vertices) {
        double[] values = Arrays.stream(vertices)
                .mapToDouble(v -> v < 0 ? Double.NaN : trait.value(v))
                .toArray();
        if (trait.labels().isEmpty()) {
            return trait.isDiscrete()
                    ? TraitColumn.discrete(trait.name(), values)
                    : TraitColumn.continuous(trait.name(), values);
        }
        return TraitColumn.labelled(
                trait.name(),
                Arrays.stream(values)
                        .mapToObj(value ->
                                Double.isNaN(value) ? null : trait.labels().get((int) value))
                        .toList());
    }

    /** Takes the value of {@link #TRAIT_LIST}. */
    public void listTraits(String names) {
        listedTraits.addAll(List.of(names.split(" ", ReadLimits.ATTRIBUTES)));
    }

    /** Declares an attribute, whose text is its default or else empty. Traits keep the order of declaration. */
    public void declare(String id, Attribute attribute) {
        byId.put(id, attribute);
        if (id.startsWith(TRAIT_ID)) {
            listedTraits.add(attribute.name());
        }
        AttributeColumn column = columnFor(attribute);
        if (column != null && !attribute.text().isBlank()) {
            column.setDefault(attribute);
        }
    }

    public Attribute declared(String id) {
        return Objects.requireNonNullElseGet(byId.get(id), () -> new Attribute(id, ValueType.UNTYPED, ""));
    }

    /** Gives a vertex a value. A second, different one makes the attribute a list, which is dropped. */
    public void put(int vertex, Attribute attribute) {
        if (replace(vertex, attribute)) {
            drop(attribute.name(), "since a vertex has several values");
        }
    }

    /** Gives a vertex a value, and tells whether it had a different one. */
    public boolean replace(int vertex, Attribute attribute) {
        AttributeColumn column = columnFor(attribute);
        if (column == null) {
            return false;
        }
        long before = column.bytes();
        boolean replaced = column.set(vertex, attribute);
        bytesLeft -= column.bytes() - before;
        if (bytesLeft < 0) {
            drop(attribute.name(), NO_ROOM);
        }
        return replaced;
    }

    /** Takes over the traits of a network whose vertices are the first ones here. */
    public void putAll(Network network) {
        for (TraitColumn column : network.traits()) {
            listedTraits.add(column.name());
            WrittenTrait trait = new WrittenTrait(column.name(), column, column.labels());
            ValueType type = column.labels().isEmpty() ? ValueType.NUMBER : ValueType.TEXT;
            for (int vertex = 0; vertex < network.vertices(); vertex++) {
                if (trait.hasValue(vertex)) {
                    put(vertex, new Attribute(column.name(), type, trait.value(vertex)));
                }
            }
        }
    }

    /** Forgets an attribute that turned out to repeat the names of the vertices. */
    public void forget(String name) {
        byName.remove(name);
    }

    private @Nullable AttributeColumn columnFor(Attribute attribute) {
        String name = attribute.name();
        AttributeState state = byName.get(name);
        if (state == null) {
            if (name.isBlank() || (!keepsAll && ReservedAttributes.isIdentity(name))) {
                return null;
            }
            if (byName.size() == ReadLimits.ATTRIBUTES) {
                tooMany = true;
                return null;
            }
            state = new AttributeState();
            state.column = new AttributeColumn(name, keepsAll);
            byName.put(name, state);
        }
        if (attribute.type() == ValueType.COMPOUND) {
            drop(name, "since a trait cannot hold lists or nested values");
        } else if (isTooLong(attribute.text())) {
            drop(name, "since a value is longer than " + ParseErrors.number(ReadLimits.NAME_BYTES) + " bytes");
        }
        return state.column;
    }

    private static boolean isTooLong(String text) {
        return text.length() > ReadLimits.NAME_BYTES / 3 && text.getBytes(UTF_8).length > ReadLimits.NAME_BYTES;
    }

    private void drop(String name, String reason) {
        AttributeState state = byName.get(name);
        if (state != null && state.column != null) {
            bytesLeft += state.column.bytes();
            state.column = null;
            state.dropped = reason;
        }
    }

    List<TraitColumn> toTraits(int vertices, Consumer<String> notes) {
        List<String> drawing = ReservedAttributes.forDrawing(byName.keySet(), graphviz);
        List<TraitColumn> traits = new ArrayList<>();
        Map<String, List<String>> droppedByReason = new LinkedHashMap<>();
        long bytesPerTrait = (long) Double.BYTES * vertices;
        byName.forEach((name, state) -> {
            if (!keepsAll && !listedTraits.contains(name) && drawing.contains(name)) {
                state.column = null;
                state.dropped = "as meant for drawing";
            } else if (bytesLeft < bytesPerTrait) {
                drop(name, NO_ROOM);
            }
            if (state.column == null) {
                droppedByReason
                        .computeIfAbsent(state.dropped, reason -> new ArrayList<>())
                        .add(name);
            } else {
                state.column.toTrait(vertices, notes).ifPresent(traits::add);
                bytesLeft -= bytesPerTrait;
            }
        });
        droppedByReason.forEach((reason, names) -> notes.accept("dropped the vertex "
                + (names.size() == 1 ? "attribute " : "attributes ") + ParseErrors.listed(names) + ", " + reason));
        if (tooMany) {
            notes.accept(
                    "dropped all but the first " + ParseErrors.number(ReadLimits.ATTRIBUTES) + " vertex attributes");
        }
        return traits;
    }
}
