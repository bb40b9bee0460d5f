package foaf.study.report;

import foaf.io.chart.Figure;
import foaf.study.ClaimVerdict;
import foaf.study.Paper;
import foaf.study.TestedClaim;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The short reports about the paper: its tested claims, and what a reproduction wrote. */
public final class PaperDocuments {
    public static final Schema<TestedClaim> CLAIM = new Schema<TestedClaim>()
            .column("claim", "id", TestedClaim::id)
            .column("statement", TestedClaim::statement)
            .column("verdict", claim -> claim.verdict().toString())
            .column("evidence", TestedClaim::evidence);

    public static Document claims(List<TestedClaim> claims, long seed) {
        Document document = new Document().value("seed", seed).value("claims", CLAIM.objects(claims));
        claims.forEach(claim -> document.list(
                claim.id() + ": " + claim.verdict(),
                List.of("Paper: " + claim.statement(), "Evidence: " + claim.evidence())));
        return document.paragraph(
                claims.size() + " claims, seed " + seed + ":", tally(claims, Stream.of(ClaimVerdict.values())));
    }

    public static Document reproduction(Paper paper, Paper.Written written, long seed, Path folder) {
        List<String> figures = paper.figures().stream().map(Figure::name).toList();
        List<String> beyond =
                paper.figuresBeyondThePaper().stream().map(Figure::name).toList();
        Map<ClaimVerdict, Integer> verdicts = counts(written.claims());
        Document document = new Document().field("figures", figures, String.join(", ", figures));
        if (!beyond.isEmpty()) {
            document.line("", "beyond the paper: " + String.join(", ", beyond));
        }
        if (!verdicts.isEmpty()) {
            document.line("claims", tally(written.claims(), verdicts.keySet().stream()));
        }
        return document.field("seed", seed)
                .field("files", written.files(), written.files().size() + " in " + folder)
                .line("report", folder.resolve("report.html").toString())
                .value("out", folder.toString())
                .value("beyond_the_paper", beyond)
                .value("verdicts", verdicts);
    }

    private static Map<ClaimVerdict, Integer> counts(List<TestedClaim> claims) {
        Map<ClaimVerdict, Integer> counts = new EnumMap<>(ClaimVerdict.class);
        claims.forEach(claim -> counts.merge(claim.verdict(), 1, Integer::sum));
        return counts;
    }

    private static String tally(List<TestedClaim> claims, Stream<ClaimVerdict> verdicts) {
        return verdicts.map(verdict -> verdict + " " + counts(claims).getOrDefault(verdict, 0))
                .collect(Collectors.joining(", "));
    }
}
