package foaf.study.figures;

import static foaf.study.figures.FigureFolder.CLAIMS;
import static foaf.study.folder.FolderKind.MANIFEST;

import foaf.io.chart.Figure;
import foaf.io.chart.Report;
import foaf.study.ClaimVerdict;
import foaf.study.TestedClaim;
import foaf.study.Version;
import foaf.study.report.Document;
import foaf.study.report.PaperDocuments;
import java.util.List;
import java.util.Map;

/** The page that shows the figures and the claims. */
final class PaperPage {

    private static final String MODEL = """
            A newcomer links to a target chosen uniformly, picks nq of the target's friends (or all of them), and links \
            to each with probability q. Networks have n vertices, and k is a degree.""";
    private static final String VERDICTS = """
            Each verdict is computed from its evidence. Holds: the evidence agrees with the statement as printed, which \
            is a test and no proof. Approximate: the evidence gives the measured error. Corrected: the printed form is \
            refuted and the right form passes. Inconclusive: the evidence does not decide. Fails: the evidence rejects \
            the statement.""";

    static Report of(long seed, Map<Figure, Figure.Content> made, List<TestedClaim> claims) {
        Document report = new Document()
                .paragraph(
                        "After Lo, Levens and Sumpter, “Properties of the ‘friend of a friend’ model for network generation”."
                                + " Computed by foaf " + Version.current() + " with seed " + seed
                                + "; manifest.json lists the simulations and the checksum of each file.")
                .links("Beside this page:", () -> claims.isEmpty() ? List.of(MANIFEST) : List.of(MANIFEST, CLAIMS))
                .paragraph(MODEL);
        addCorrections(report, claims);
        for (FigureOrigin origin : FigureOrigin.values()) {
            List<Figure> figures = made.keySet().stream()
                    .filter(figure -> FigureOrigin.of(figure) == origin)
                    .toList();
            if (!figures.isEmpty()) {
                report.heading(origin.heading);
            }
            made.forEach((figure, content) -> {
                if (figures.contains(figure)) {
                    report.picture(
                            figure.name(),
                            content::picture,
                            caption(figure, content),
                            FigureFolder.tables(figure, content).keySet().toArray(String[]::new));
                }
            });
        }
        if (!claims.isEmpty()) {
            report.heading("The paper's claims")
                    .paragraph(VERDICTS)
                    .show(PaperDocuments.CLAIM.of(claims).highlighting(PaperPage::isCorrected));
        }
        return report.page("The ‘friend of a friend’ model, reproduced");
    }

    /** What a reader of the paper most needs to know comes first. */
    private static void addCorrections(Document report, List<TestedClaim> claims) {
        List<String> corrected = claims.stream()
                .filter(PaperPage::isCorrected)
                .map(TestedClaim::id)
                .toList();
        if (!corrected.isEmpty()) {
            report.paragraph("Corrections to the paper, in " + corrected.size() + " of "
                    + claims.size()
                    + " claims tested: " + String.join(", ", corrected)
                    + ". They are highlighted in the table at the end, whose evidence gives the right form.");
        }
    }

    private static boolean isCorrected(TestedClaim claim) {
        return claim.verdict() == ClaimVerdict.CORRECTED;
    }

    private static String caption(Figure figure, Figure.Content content) {
        String label = switch (FigureOrigin.of(figure)) {
            case PAPER -> figure.name().replace("figure", "Figure ");
            case BEYOND -> "Figure “" + figure.name() + "”, not in the paper";
            case PLUG_IN -> "Figure “" + figure.name() + "”";
        };
        return label + ". " + content.caption();
    }
}
