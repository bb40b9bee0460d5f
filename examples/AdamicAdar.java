import foaf.core.Real;
import foaf.core.Rule;
import foaf.stats.history.LocalMechanism;
import foaf.stats.history.Snapshot;

/** A mechanism for {@code foaf history}. With power 1 it is the index of Adamic and Adar (2003). */
@Rule(name = "adamic-adar", summary = "Count each common friend as 1/ln(k)^power, for its degree k.")
public record AdamicAdar(
        @Real(min = -2, max = 8, byDefault = "1") double power) implements LocalMechanism {
    @Override
    public double weight(Snapshot now, int candidate) {
        double sum = 0;
        for (int friend : now.commonFriends(candidate)) {
            sum += Math.pow(Math.log(now.degree(friend)), -power);
        }
        return sum;
    }
}
