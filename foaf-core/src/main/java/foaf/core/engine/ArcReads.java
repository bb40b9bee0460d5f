package foaf.core.engine;

import foaf.core.Step;
import foaf.core.contract.ContractViolation;

/** The methods of {@link SampledStep} that read arcs. Each reads a degree first, which checks and records the read. */
abstract class ArcReads extends StepReads {
    ArcReads(GrowingNetwork network) {
        super(network);
    }

    public long arcs() {
        return edges() + network.arcs.mutualEdges();
    }

    public int outDegree(int vertex) {
        return degree(vertex) == 0 ? 0 : network.arcs.outDegree(vertex);
    }

    public int inDegree(int vertex) {
        int degree = degree(vertex);
        return vertex == Step.NOBODY ? 0 : network.arcs.inDegree(vertex, degree);
    }

    public boolean hasArc(int from, int to) {
        return Math.min(degree(from), degree(to)) > 0 && network.arcs.hasArc(from, to);
    }

    public int outNeighbour(int vertex, int index) {
        ContractViolation.requireIndex("out-neighbour", vertex, index, outDegree(vertex));
        return network.arcs.outNeighbour(vertex, index);
    }

    public int inNeighbour(int vertex, int index) {
        ContractViolation.requireIndex("in-neighbour", vertex, index, inDegree(vertex));
        return network.arcs.inNeighbour(vertex, index);
    }
}
