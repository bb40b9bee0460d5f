import foaf.core.Real;
import foaf.core.Rule;
import foaf.stats.history.LocalMechanism;
import foaf.stats.history.Snapshot;

/** Try it with: foaf history FILE uniform 'mutual:power=?' --plugins examples/MutualFriends.java */
@Rule(name = "mutual", summary = "Choose with weight c^power, for c common friends.")
public record MutualFriends(
        @Real(min = 0, max = 4, byDefault = "1") double power) implements LocalMechanism {
    @Override
    public double weight(Snapshot now, int candidate) {
        return StrictMath.pow(now.commonFriends(candidate).length, power);
    }
}
