package foaf.io.format.syntax;

import foaf.core.BadInputException;
import foaf.core.TooLargeException;
import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.graph.VertexAttributes;
import foaf.io.format.syntax.JsonAttributes.KeyPlace;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.ReadLimits;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads node-link JSON as NetworkX, D3, graphology, Cytoscape and the JSON Graph Format write it. */
public final class NodeLinkJson {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            // Python writes NaN for a missing attribute.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(ReadLimits.NESTING)
                    .maxStringLength(ReadLimits.LINE_BYTES)
                    .build())
            .build();
    private static final Set<String> KEPT =
            Set.of("id", "key", "name", "label", "weight", "value", "group", "directed", "undirected");
    private static final Set<String> ENDS = Set.of("source", "target", "from", "to");

    private final JsonParser json;
    private final ParsedGraphBuilder builder;
    private final JsonGraph graph;
    private final JsonAttributes attributes;
    private boolean fromNetworkx;
    private boolean sawNodes;
    private boolean sawEdges;
    private boolean sawElements;
    private boolean textEnds;

    private NodeLinkJson(JsonParser json, ParsedGraphBuilder builder) {
        this.json = json;
        this.builder = builder;
        graph = new JsonGraph(this::line, builder);
        attributes = new JsonAttributes(builder.attributes());
        builder.edgeAttributes().countLinesBy(this::line);
    }

    public static void read(InputStream text, ParsedGraphBuilder builder) {
        try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            new NodeLinkJson(json, builder).document();
        } catch (JacksonException e) {
            String cause = String.valueOf(e.getOriginalMessage())
                    .replaceAll(" \\((start marker|for \\w+ starting).*|, from `.*`", "");
            if (e instanceof StreamConstraintsException) {
                throw new TooLargeException("the JSON is past a limit: " + cause);
            }
            throw ParseErrors.at(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr()),
                    "the JSON is damaged or cut off: " + cause.replaceAll("\\p{Cc}", "?"));
        }
    }

    private long line() {
        return Math.max(1, json.currentTokenLocation().getLineNr());
    }

    private void document() {
        if (json.nextToken() == JsonToken.START_OBJECT) {
            graph();
        } else {
            items("elements");
        }
        if (json.nextToken() != null) {
            throw ParseErrors.at(line(), "more follows the first JSON value; a file of JSON lines cannot be read");
        }
        if (!sawEdges && !(sawElements && graph.hasIds())) {
            throw new BadInputException("this JSON has no list of 'links' or 'edges'; of NetworkX's forms, only"
                    + " node_link_data and cytoscape_data can be read");
        }
        boolean byValue = fromNetworkx && graph.endsAreValues();
        graph.resolve(textEnds, byValue);
        attributes.finish(byValue);
    }

    private void graph() {
        while (json.nextValue() != JsonToken.END_OBJECT) {
            String key = json.currentName();
            JsonToken value = json.currentToken();
            boolean object = value == JsonToken.START_OBJECT;
            sawElements |= key.equals("elements") && object;
            fromNetworkx |= key.equals("multigraph");
            if (object && key.equals("graph") && (fromNetworkx || sawNodes || sawEdges)) {
                graphAttributes();
            } else if (object && key.matches("graph|elements|options")) {
                graph();
            } else if (object && key.equals("nodes") && !sawNodes) {
                sawNodes = true;
                while (json.nextValue() != JsonToken.END_OBJECT) {
                    Map<String, String> fields = new HashMap<>(Map.of("id", json.currentName()));
                    attributes.startObject();
                    fields(fields, false, KeyPlace.OUTER);
                    attributes.assign(graph.node(fields, false), fields, false);
                }
            } else if (value == JsonToken.START_ARRAY && key.matches("nodes|vertices|links|edges|elements")) {
                items(key);
            } else if (value == JsonToken.START_ARRAY && key.equals("graphs")) {
                firstGraphOnly();
            } else if (value == JsonToken.VALUE_STRING && key.equals(VertexAttributes.TRAIT_LIST)) {
                builder.attributes().listTraits(json.getString());
            } else {
                if (key.equals("directed") || key.equals("type")) {
                    builder.declare(DeclaredDirection.of(json.getValueAsString()));
                }
                json.skipChildren();
            }
        }
    }

    /** Where the nodes and edges stand beside it, "graph" holds only attributes, whatever they are called. */
    private void graphAttributes() {
        while (json.nextValue() != JsonToken.END_OBJECT) {
            if (json.hasToken(JsonToken.VALUE_STRING) && json.currentName().equals(VertexAttributes.TRAIT_LIST)) {
                builder.attributes().listTraits(json.getString());
            }
            json.skipChildren();
        }
    }

    private void firstGraphOnly() {
        for (int count = 0; json.nextToken() != JsonToken.END_ARRAY; count++) {
            if (count == 0 && json.currentToken() == JsonToken.START_OBJECT) {
                graph();
            } else if (count == 1) {
                builder.droppedLaterNetworks(line());
            }
            json.skipChildren();
        }
    }

    /** A list of nodes, of edges, or of Cytoscape's elements, which are either. */
    private void items(String list) {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw ParseErrors.at(line(), "expected a JSON object with 'nodes' and 'links'");
        }
        boolean ofEdges = list.matches("links|edges");
        boolean mixed = list.equals("elements");
        sawEdges |= ofEdges;
        if (!ofEdges && !mixed && graph.hasNodes()) {
            builder.note("joined a second list of nodes, on line " + line() + ", to the first");
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (mixed && json.currentToken().isScalarValue()) {
                // No element of Cytoscape, so this list is an attribute of the graph.
                continue;
            }
            sawNodes |= !ofEdges;
            sawElements |= mixed;
            Map<String, String> fields = new HashMap<>();
            attributes.startObject();
            boolean pair = json.currentToken() == JsonToken.START_ARRAY && (ofEdges || mixed);
            if (pair) {
                pair(fields);
            } else if (json.currentToken() == JsonToken.START_OBJECT) {
                fields(fields, ofEdges || mixed, ofEdges ? KeyPlace.EDGE : KeyPlace.OUTER);
            } else {
                fields.put("id", scalar());
            }
            if (ofEdges || pair || (mixed && isEdge(fields))) {
                sawEdges = true;
                graph.edge(fields);
            } else {
                builder.edgeAttributes().discard();
                attributes.assign(graph.node(fields, sawElements), fields, sawElements);
            }
        }
    }

    private static boolean isEdge(Map<String, String> element) {
        return "edges".equals(element.get("group"))
                || (!"nodes".equals(element.get("group"))
                        && (element.containsKey("source") || element.containsKey("from")));
    }

    /** An edge as a list: its ends, then perhaps a weight or attributes. */
    private void pair(Map<String, String> fields) {
        for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
            if (i > 2) {
                throw ParseErrors.at(line(), "expected an edge, but this list is longer than two ends and a weight");
            } else if (i < 2) {
                fields.put(i == 0 ? "source" : "target", end());
            } else if (json.currentToken() == JsonToken.START_OBJECT) {
                fields(fields, false, KeyPlace.EDGE);
            } else {
                String weight = scalar();
                fields.put("weight", weight);
                builder.edgeAttributes().put("weight", weight);
            }
        }
    }

    /** The keys of an object that matter here, and those of its data or attributes, which do not override its own. */
    private void fields(Map<String, String> fields, boolean withEnds, KeyPlace place) {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            json.skipChildren();
            return;
        }
        while (json.nextValue() != JsonToken.END_OBJECT) {
            String key = json.currentName();
            JsonToken value = json.currentToken();
            if (value == JsonToken.START_OBJECT && (key.equals("data") || key.equals("attributes"))) {
                Map<String, String> inner = new HashMap<>();
                KeyPlace nested = key.equals("data") ? KeyPlace.DATA : KeyPlace.NESTED;
                fields(inner, withEnds && key.equals("data"), place.isInEdge() ? place : nested);
                inner.forEach((name, text) ->
                        fields.putIfAbsent(key.equals("attributes") && name.equals("id") ? "" : name, text));
                continue;
            }
            if (value == JsonToken.START_OBJECT && place == KeyPlace.OUTER && key.equals("metadata")) {
                while (json.nextValue() != JsonToken.END_OBJECT) {
                    attributes.add(json.currentName(), json, KeyPlace.NESTED);
                    json.skipChildren();
                }
                continue;
            }
            if (value == JsonToken.START_OBJECT && place == KeyPlace.EDGE && key.equals("metadata")) {
                fields(new HashMap<>(), false, place);
                continue;
            }
            attributes.add(key, json, place);
            if (value != JsonToken.VALUE_NULL && withEnds && ENDS.contains(key)) {
                fields.put(key, end());
                continue;
            }
            boolean isName = key.equals("id")
                    || (key.equals("value") && fromNetworkx && sawElements && !withEnds && place == KeyPlace.DATA);
            if (KEPT.contains(key) && value != JsonToken.VALUE_NULL && (value.isScalarValue() || isName)) {
                fields.put(key, scalar());
            }
            if (builder.isHistory() && (withEnds || place == KeyPlace.EDGE)) {
                edgeAttribute(key);
            }
            json.skipChildren();
        }
    }

    private void edgeAttribute(String key) {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                edgeAttribute(key);
            }
        } else if (json.currentToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL) {
            builder.edgeAttributes().put(key, json.getString());
        } else {
            json.skipChildren();
        }
    }

    /** D3 replaces an end by its whole node once a layout has run. */
    private String end() {
        textEnds |= json.currentToken() != JsonToken.VALUE_NUMBER_INT;
        if (json.currentToken() != JsonToken.START_OBJECT) {
            return scalar();
        }
        Map<String, String> node = new HashMap<>();
        fields(node, false, KeyPlace.END);
        return JsonGraph.first(node, "id", "key", "name", "label")
                .orElseThrow(() -> ParseErrors.at(line(), "the end of an edge is an object with no id"));
    }

    /** A value as text. A list is a Python tuple, which is how NetworkX names the vertices of a grid. */
    private String scalar() {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_OBJECT || token == JsonToken.VALUE_NULL) {
            throw ParseErrors.at(
                    line(), "expected a name or a number but found " + (token.isStructStart() ? "an object" : "null"));
        }
        if (token != JsonToken.START_ARRAY) {
            String text = json.getString();
            return token == JsonToken.VALUE_NUMBER_FLOAT && text.endsWith(".0")
                    ? text.substring(0, text.length() - 2)
                    : text;
        }
        StringJoiner tuple = new StringJoiner(", ", "(", ")");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (tuple.add(scalar()).length() > ReadLimits.NAME_BYTES) {
                throw ParseErrors.pastLimit(line(), "a name", ReadLimits.NAME_BYTES, "bytes");
            }
        }
        return tuple.toString();
    }
}
