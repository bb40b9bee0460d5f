package foaf.analytics;

import foaf.analytics.numeric.Window;
import foaf.core.BadInputException;
import foaf.core.TooLargeException;
import foaf.core.rules.Friend;
import java.util.Arrays;

/**
 * The approximate master equation for a fixed nq. The newcomer's own degree is treated exactly. Its links to friends are
 * taken to land on vertices in proportion to their degrees, which is the approximation.
 *
 * <p>Where every target offers nq friends and p = 1, the slope is the paper's q nq / (2 (1 + q nq)). Elsewhere it is the
 * links to friends in a step over the mean degree, both read from the present shares.
 */
record MeanField(Friend rule, double slope, boolean fixedSlope) implements MasterEquation {
    /** The most operations that the search for the limit may spend on setting up, and on its rounds. */
    private static final double SET_UP_LIMIT = 3e7;

    private static final double ROUNDS_LIMIT = 3e8;

    static MeanField of(Friend rule, boolean fullOffers) {
        double links = rule.q() * rule.nq();
        return new MeanField(rule, links / (2 * (rule.p() + links)), fullOffers && rule.p() == 1);
    }

    @Override
    public double p() {
        return rule.p();
    }

    @Override
    public Window kept(int targetDegree, double allowance) {
        int most = Math.min(targetDegree, rule.nq());
        if (!rule.replace() || most == 0) {
            return Window.binomial(most, rule.q(), allowance);
        }
        double[] distinct = new double[most + 1];
        distinct[0] = 1;
        for (int draw = 0; draw < rule.nq(); draw++) {
            for (int found = Math.min(draw, most - 1); found >= 0; found--) {
                double fresh = distinct[found] * (rule.q() * (targetDegree - found) / targetDegree);
                distinct[found + 1] += fresh;
                distinct[found] -= fresh;
            }
        }
        return Window.of(distinct, allowance);
    }

    /** The expected links to friends of a target of this degree. */
    double links(int degree) {
        if (rule.replace() && degree > 0) {
            return -degree * StrictMath.expm1(rule.nq() * StrictMath.log1p(-rule.q() / degree));
        }
        return rule.q() * Math.min(degree, rule.nq());
    }

    @Override
    public int saturationDegree() {
        return rule.replace() ? Integer.MAX_VALUE : rule.nq();
    }

    @Override
    public double entries(double maxDegree) {
        return (Math.min(maxDegree, saturationDegree()) + 1)
                * Math.min(rule.nq() + 2, 12 * Math.sqrt(rule.q() * rule.nq()) + 6);
    }

    @Override
    public double setUpCost(double maxDegree) {
        return 10 * entries(maxDegree) + (rule.replace() ? maxDegree * rule.nq() * rule.nq() : 0);
    }

    @Override
    public MasterEquation given(double[] shares) {
        double links = 0;
        double meanDegree = 0;
        for (int k = 1; k < shares.length; k++) {
            links += links(k) * shares[k];
            meanDegree += k * shares[k];
        }
        return given(links, meanDegree);
    }

    /** The equation for a network of this mean degree, in which a step makes this many links to friends. */
    MeanField given(double links, double meanDegree) {
        return fixedSlope ? this : new MeanField(rule, meanDegree > 0 ? links / meanDegree : rule.q(), false);
    }

    @Override
    public double reach(double share) {
        double degree = rule.q() * rule.nq() + 1;
        return (double) BirthTail.bornAt((int) degree, p(), slope, 2 * degree).reach(share);
    }

    @Override
    public boolean exact() {
        return false;
    }

    @Override
    public boolean inheritsEdges() {
        return false;
    }

    /** For nq = 1: as the target, if it has a friend, and as the friend. */
    @Override
    public double newTriangles(int degree) {
        return degree == 0 ? 0 : p() * (rule.q() + slope * degree);
    }

    /** The fixed point of the equation, found by feeding the newcomer's degrees back in until they settle. */
    StationaryLaw limit() {
        if (p() == 0) {
            throw new BadInputException("with p=0 the mean-field equation has no useful limit: most vertices end up"
                    + " isolated or attached to a few hubs. Use 'foaf simulate'");
        }
        // Without replacement all targets from degree nq on look alike. With it they do so only far beyond.
        int alike = rule.replace() ? 100 * rule.nq() + 1000 : rule.nq() + 1;
        if (setUpCost(alike) > SET_UP_LIMIT) {
            throw new TooLargeException(
                    "nq is too large for the limit of the mean-field equation; use 'foaf simulate'");
        }
        Window[] offers = new Window[alike + 1];
        Arrays.setAll(offers, degree -> kept(degree, 1e-18));
        double[] shares = new double[alike + 1];
        shares[alike] = 1;
        double links = Double.NaN;
        for (int round = 0; round < ROUNDS_LIMIT / (entries(alike) + 1000); round++) {
            double[] kept = new double[alike + 1];
            double before = links;
            links = 0;
            for (int j = 0; j <= alike; j++) {
                for (int i = offers[j].first(); i <= offers[j].last(); i++) {
                    kept[i] += shares[j] * offers[j].at(i);
                    links += i * shares[j] * offers[j].at(i);
                }
            }
            double rise = links / (2 * (p() + links));
            double rising = 0;
            for (int k = 0; k <= alike; k++) {
                shares[k] = (rising + (1 - p()) * kept[k]) / (1 + p() + rise * k);
                rising = (p() + rise * k) * shares[k] + p() * kept[k];
            }
            if (Math.abs(links - before) <= 1e-14 * links) {
                return new StationaryLaw(
                        shares, new BirthTail(p(), rise, alike, shares[alike]), 2 * (p() + links), false);
            }
            shares[alike] += rising;
        }
        throw new TooLargeException("the mean-field equation settles too slowly for this model; use 'foaf simulate'");
    }
}
