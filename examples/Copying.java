import foaf.core.AttachmentRule;
import foaf.core.Network;
import foaf.core.Rule;
import foaf.core.Step;

/** Try it with: foaf grow copying -n 1000 --directed -o citations.graphml --plugins examples/Copying.java */
@Rule(
        name = "copying",
        summary = "Link to a uniform vertex and to all its older friends.",
        start = "one vertex",
        citation = "Krapivsky and Redner, Physical Review E 71, 036118 (2005)")
public record Copying() implements AttachmentRule {
    @Override
    public Network start() {
        return Network.complete(1);
    }

    @Override
    public void attach(Step step) {
        int target = step.anyVertex();
        step.link(target);
        for (int cited : step.olderFriends(target)) {
            step.link(cited);
        }
    }
}
