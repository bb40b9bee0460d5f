import foaf.core.EvolvingRule;
import foaf.core.EvolvingStep;
import foaf.core.Probability;
import foaf.core.Rule;
import foaf.core.Step;
import foaf.core.Trait;
import foaf.core.TraitRule;
import java.util.List;

/** A plug-in that adds and removes old links, changes a discrete trait, and reads a continuous one. */
@Rule(name = "converts", summary = "Vertices convert a friend, or fall out with it and link elsewhere.")
public record Converts(@Probability double u) implements EvolvingRule, TraitRule {
    /** Nobody is born with this faith. */
    private static final int LAPSED = 7;

    @Override
    public List<Trait> traits() {
        return List.of(Trait.binary("faith", 0.4), Trait.uniform("zeal", 0, 1));
    }

    @Override
    public void attach(Step step) {
        step.link(step.anyVertex());
        step.link(step.unlinkedVertexByDegree());
    }

    @Override
    public void evolve(EvolvingStep step) {
        while (step.chance(u)) {
            int actor = step.anyVertexByDegree();
            int friend = step.anyFriend(actor);
            if (step.chance(step.trait("zeal", actor))) {
                step.setTrait("faith", friend, step.trait("faith", actor));
            } else {
                step.unlink(actor, friend);
                step.setTrait("faith", friend, LAPSED);
                int stranger = step.anyVertex();
                step.link(actor, stranger == actor ? friend : stranger);
            }
        }
    }
}
