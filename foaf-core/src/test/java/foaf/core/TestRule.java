package foaf.core;

import java.util.List;

/** A rule put together from parts, so that a test can state it in a few lines. */
record TestRule(List<Trait> traits, List<Weight> weights, AttachmentRule first) implements TraitRule, WeightedRule {
    static TestRule attaching(AttachmentRule first) {
        return new TestRule(List.of(), List.of(), first);
    }

    /** The newcomer links to a uniform vertex, and then this part runs. */
    static Evolving evolving(EvolvingRule second) {
        return attaching(step -> step.link(step.anyVertex())).then(second);
    }

    TestRule with(Trait... declared) {
        return new TestRule(List.of(declared), weights, first);
    }

    TestRule weighing(Weight... declared) {
        return new TestRule(traits, List.of(declared), first);
    }

    Evolving then(EvolvingRule second) {
        return new Evolving(traits, weights, first, second);
    }

    @Override
    public void attach(Step step) {
        first.attach(step);
    }

    record Evolving(List<Trait> traits, List<Weight> weights, AttachmentRule first, EvolvingRule second)
            implements TraitRule, WeightedRule, EvolvingRule {
        Evolving with(Trait... declared) {
            return new Evolving(List.of(declared), weights, first, second);
        }

        Evolving weighing(Weight... declared) {
            return new Evolving(traits, List.of(declared), first, second);
        }

        @Override
        public void attach(Step step) {
            first.attach(step);
        }

        @Override
        public void evolve(EvolvingStep step) {
            second.evolve(step);
        }
    }
}
