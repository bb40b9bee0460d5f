package foaf.analytics;

import foaf.core.AttachmentRule;
import foaf.core.rules.BarabasiAlbert;
import foaf.core.rules.Duplication;
import foaf.core.rules.DuplicationMutation;
import foaf.core.rules.Fitness;
import foaf.core.rules.Friend;
import foaf.core.rules.HolmeKim;
import foaf.core.rules.Homophily;
import foaf.core.rules.Hub;
import foaf.core.rules.JacksonRogers;
import foaf.core.rules.Preferential;
import foaf.core.rules.RandomWalk;
import foaf.core.rules.Redirection;
import foaf.core.rules.TriadicClosure;
import java.util.function.BiFunction;

/** The theories that ship with foaf. A switch, since a lambda for each would slow the start of every command. */
enum BuiltInTheory implements BiFunction<AttachmentRule, StartingGraph, Formulas> {
    FRIEND(Friend.class),
    HUB(Hub.class),
    BARABASI_ALBERT(BarabasiAlbert.class),
    HOLME_KIM(HolmeKim.class),
    JACKSON_ROGERS(JacksonRogers.class),
    DUPLICATION(Duplication.class),
    REDIRECTION(Redirection.class),
    RANDOM_WALK(RandomWalk.class),
    PREFERENTIAL(Preferential.class),
    FITNESS(Fitness.class),
    HOMOPHILY(Homophily.class),
    TRIADIC_CLOSURE(TriadicClosure.class),
    DUPLICATION_MUTATION(DuplicationMutation.class);

    private final Class<? extends AttachmentRule> ruleClass;

    BuiltInTheory(Class<? extends AttachmentRule> ruleClass) {
        this.ruleClass = ruleClass;
    }

    Class<? extends AttachmentRule> ruleClass() {
        return ruleClass;
    }

    @Override
    public RuleTheory apply(AttachmentRule rule, StartingGraph start) {
        return switch (this) {
            case FRIEND -> FixedFriendsTheory.of((Friend) rule, start);
            case HUB -> HubTheory.of((Hub) rule, start);
            case BARABASI_ALBERT -> FixedLinksTheory.of((BarabasiAlbert) rule, start);
            case HOLME_KIM -> FixedLinksTheory.of((HolmeKim) rule, start);
            case JACKSON_ROGERS -> JacksonRogersTheory.of((JacksonRogers) rule, start);
            case DUPLICATION -> DuplicationTheory.of((Duplication) rule, start);
            case REDIRECTION -> FixedLinksTheory.of((Redirection) rule, start);
            case RANDOM_WALK -> FixedLinksTheory.of((RandomWalk) rule, start);
            case PREFERENTIAL -> FixedLinksTheory.of((Preferential) rule, start);
            case FITNESS, HOMOPHILY -> FixedLinksTheory.byDegreeAndTrait(rule, start);
            case TRIADIC_CLOSURE -> FixedLinksTheory.of((TriadicClosure) rule, start);
            case DUPLICATION_MUTATION -> new DuplicationMutationTheory((DuplicationMutation) rule, start);
        };
    }
}
