package foaf.study.history;

import foaf.core.History;
import foaf.core.Network;
import foaf.stats.history.Forecast;
import foaf.stats.history.Forecast.Ranker;
import foaf.stats.history.LearnedModel;
import foaf.stats.history.Logit;
import foaf.stats.history.Logit.Coefficient;
import foaf.stats.history.Logit.Status;
import foaf.stats.inference.Estimate;
import foaf.study.compare.CompareDocument;
import foaf.study.compare.ComparedModel;
import foaf.study.compare.CurveCharts;
import foaf.study.compare.MissGrid;
import foaf.study.folder.FolderKind;
import foaf.study.folder.ReportFolder;
import foaf.study.report.Advice;
import foaf.study.report.Advice.Spelling;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import foaf.study.report.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The report of a learned model: what it predicts, its coefficients, and how its networks compare with the real one. */
public record LearnDocument(
        String name, LearnedModel learned, @Nullable CompareDocument grown, Spelling spelling) {
    public static final ReportFolder FOLDER = new ReportFolder(
            FolderKind.LEARN, "learn", "coefficients|forecast|grown", "choose|act|forecast|grown|grid");

    private static final double LARGE_ERROR = 1.5;
    private static final int FEW_CHOICES_PER_TERM = 20;

    private static final Schema<Coefficient> TERM = new Schema<Coefficient>()
            .column("term", Coefficient::term)
            .data("coefficient", term -> term.estimate().value())
            .data("se", Coefficient::se)
            .data("low", term -> term.estimate().low())
            .data("high", term -> term.estimate().high())
            .data("loss_if_dropped", Coefficient::lossIfDropped)
            .data("factor", Coefficient::factor)
            .data("status", term -> term.status().name().toLowerCase(Locale.ROOT))
            .data("reading", LearnDocument::reading)
            .shown("coefficient", term -> Prose.rounded(term.estimate().value(), 3))
            .shown(
                    "±",
                    term -> Prose.rounded(
                            term.estimate().high() - term.estimate().value(), 2))
            .shown(
                    "adds",
                    term -> Double.isNaN(term.se()) ? "-" : String.format(Locale.ROOT, "%,.0f", term.lossIfDropped()))
            .shown("how much likelier it makes a choice", LearnDocument::reading);

    private static final Schema<Logit> LOGIT = new Schema<Logit>()
            .json("choices", Logit::choices)
            .json("choices_used", Logit::choicesUsed)
            .json("sampled", logit -> logit.rivals() > 0)
            .json("candidates", logit -> logit.rivals() > 0 ? (Object) logit.rivals() : "all")
            .json("log_likelihood", logit -> logit.logLikelihood().value())
            .json("log_likelihood_margin", logit -> margin(logit.logLikelihood()))
            .json("uniform_log_likelihood", Logit::uniformLogLikelihood)
            .json("gain", Logit::gain)
            .json("terms", logit -> TERM.objects(logit.terms()));

    private static final Schema<Ranker> RANKER = new Schema<Ranker>()
            .data("name", Ranker::name)
            .data("mrr", Ranker::mrr)
            .data("mrr_se", Ranker::mrrSe)
            .data("hits_at_10", Ranker::hitsAt10)
            .shown("ranked by", Ranker::name)
            .shown("mean reciprocal rank", each -> Prose.rounded(each.mrr(), 3))
            .shown("hits at 10", each -> Prose.rounded(each.hitsAt10(), 3));

    public Document document() {
        History history = learned.history();
        Network network = grown == null ? history.network() : grown.network();
        Forecast forecast = learned.forecast();
        List<String> notes = notes();
        Document document = new Document()
                .paragraph(name + ": " + Prose.size(network) + ", " + new TimeLabels(history).span() + " (seed "
                        + learned.seed() + ")")
                .paragraph(finding())
                .sizeOf(network)
                .value("seed", learned.seed())
                .value("verdict", finding())
                .value("notes", notes)
                .value("starting_edges", learned.startingEdges())
                .value("held_out_gain", forecast.gain().value())
                .value("held_out_gain_margin", margin(forecast.gain()))
                .value("held_out_choices", forecast.choices())
                .value("ranked_choices", forecast.ranked());
        addLogit(document, "choose", "Whom an actor chooses", learned.choose());
        addLogit(document, "act", "Who acts", learned.act());
        document.paragraph(
                        "± is the 95% interval. A term adds about this much log-likelihood, where under 2 is within chance.",
                        "Each factor holds the other terms fixed. That of a single term includes its products, averaged over the choices that were made.")
                .file(
                        "coefficients",
                        new Schema<String>()
                                .csv("part", part -> part)
                                .expand(
                                        List.of("choose", "act"),
                                        part -> (part.equals("act") ? learned.act() : learned.choose()).terms(),
                                        TERM))
                .heading("Forecast of the last fifth")
                .table("forecast", RANKER.of(forecast.ranked() == 0 ? List.of() : forecast.rankers()));
        if (forecast.ranked() > 0) {
            document.inDetail(
                    details -> details.picture(
                            "forecast",
                            () -> HistoryPictures.forecast(forecast),
                            "Each held-out choice is ranked among all the actor's candidates, and ties count at their mean rank."));
        }
        if (grown != null) {
            addGrown(document, grown);
        }
        return document.list("Caveats:", notes)
                .inDetail(details -> details.links("The numbers:", () -> FOLDER.dataFiles(details)));
    }

    private static double margin(Estimate estimate) {
        return (estimate.high() - estimate.low()) / 2;
    }

    private String finding() {
        Forecast forecast = learned.forecast();
        List<String> sentences = new ArrayList<>(List.of(
                "The model makes a typical choice " + (margin(learned.choose().logLikelihood()) > 0 ? "about " : "")
                        + Prose.decimals(learned.choose().gain()) + " times as likely as uniform attachment does."));
        if (forecast.ranked() > 0) {
            Ranker rival = Collections.max(
                    forecast.rankers().subList(1, forecast.rankers().size()),
                    Comparator.comparingDouble(Ranker::hitsAt10));
            sentences.add("Fitted to the first 80% of the choices, it scores "
                    + Prose.decimals(forecast.gain().value())
                    + (margin(forecast.gain()) > 0 ? " ± " + Prose.decimals(margin(forecast.gain())) : "")
                    + " on the rest, and has "
                    + percent(forecast.rankers().get(0).hitsAt10())
                    + " of them among its first ten guesses; the best simple score, " + rival.name() + ", has "
                    + percent(rival.hitsAt10()) + ".");
        }
        if (grown != null) {
            sentences.add(grown.finding(grown.models().get(0), "Grown to the real size, it"));
        }
        return Prose.joined(sentences);
    }

    private static String percent(double fraction) {
        return Prose.rounded(100 * fraction, 2) + "%";
    }

    private static void addLogit(Document document, String key, String title, Logit logit) {
        document.value(key, LOGIT.object(logit));
        if (logit.choices() == 0 || logit.terms().isEmpty()) {
            return;
        }
        document.heading(title + ", in " + Prose.counted(logit.choices(), "choice"))
                .show(TERM.of(logit.terms()));
        if (!HistoryPictures.estimated(logit).isEmpty()) {
            document.inDetail(
                    details -> details.picture(
                            key,
                            () -> HistoryPictures.forest(logit, title),
                            "A narrow interval hides behind its marker. Beside its products, a term's own coefficient holds only where their other factors are 0."));
        }
    }

    private static String reading(Coefficient term) {
        return switch (term.status()) {
            case ESTIMATED -> effect(term);
            case NOT_IDENTIFIED -> "not identified";
            case ALWAYS_HIGHEST -> "no estimate: always highest at the chosen vertex";
            case ALWAYS_LOWEST -> "no estimate: always lowest at the chosen vertex";
        };
    }

    private static String effect(Coefficient term) {
        List<String> change = term.change();
        if (change.size() == 2
                && change.get(0).equals(change.get(1))
                && change.get(0).startsWith("twice")) {
            // The second difference of b x² is twice b times the square of the step, so the factor counts twice.
            return "each doubling has ×" + Prose.decimals(term.factor() * term.factor())
                    + " the factor of the one before";
        }
        return (change.size() > 1 ? "a further ×" : "×") + Prose.decimals(term.factor()) + " for "
                + String.join(" with ", change);
    }

    private static void addGrown(Document document, CompareDocument grown) {
        ComparedModel model = grown.models().get(0);
        document.value("typical_miss", model.fit().typicalMiss())
                .inDetail(details -> details.heading("Grown networks")
                        .paragraph(
                                Prose.counted(model.fit().runs(), "network")
                                        + " grown from the model alone, whose fit saw none of these statistics.",
                                CompareDocument.ERROR)
                        .table("grown", ComparedModel.STATISTIC.of(model.shown()))
                        .picture("grown", () -> grown.curves(model), CurveCharts.CAPTION)
                        .picture("grid", grown::grid, MissGrid.CAPTION));
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(HistoryWarnings.of(learned.history(), learned.startingEdges(), spelling));
        Logit choose = learned.choose();
        int rivals = Math.max(choose.rivals(), learned.act().rivals());
        if (rivals > 0) {
            notes.add("The fit is sampled: it sets "
                    + (choose.choicesUsed() < choose.choices()
                            ? Prose.counted(choose.choicesUsed(), "random choice")
                            : "each choice")
                    + " against " + rivals + " drawn candidates, which the intervals allow for. "
                    + spelling.of(Advice.CANDIDATES, "all") + " is exact, and slower.");
        }
        if (learned.forecast().ranked() < learned.forecast().choices()) {
            notes.add("The ranks are of " + Prose.counted(learned.forecast().ranked(), "random choice") + " among the "
                    + String.format(Locale.ROOT, "%,d", learned.forecast().choices()) + " held out.");
        }
        for (Logit logit : List.of(choose, learned.act())) {
            String part = logit.equals(choose) ? "whom an actor chooses, " : "who acts, ";
            List<String> separating = names(logit, Status.ALWAYS_HIGHEST, Status.ALWAYS_LOWEST);
            List<String> unknown = logit.choices() == 0 ? List.of() : names(logit, Status.NOT_IDENTIFIED);
            notes.add(
                    separating.isEmpty()
                            ? ""
                            : "In " + part + "the choices are perfectly separated by " + Prose.listed(separating)
                                    + ", so there is no finite estimate. The model holds each at ±25.");
            notes.add(
                    unknown.isEmpty()
                            ? ""
                            : "In " + part + "these choices do not identify " + Prose.listed(unknown)
                                    + " apart from the other terms. The model leaves them out.");
        }
        notes.add(
                choose.choices() < FEW_CHOICES_PER_TERM * choose.terms().size()
                        ? "With only " + Prose.counted(choose.choices(), "choice") + " for "
                                + choose.terms().size() + " terms, all this is rough; name fewer."
                        : "");
        notes.add(
                grown != null && grown.models().get(0).fit().typicalMiss() > LARGE_ERROR
                        ? "The grown networks are far from the real one, so use the model to predict and not to generate."
                        : "");
        notes.add("The intervals assume that the model is true, and a coefficient shows no cause.");
        notes.removeIf(String::isEmpty);
        return notes;
    }

    private static List<String> names(Logit logit, Status... statuses) {
        return logit.terms().stream()
                .filter(term -> List.of(statuses).contains(term.status()))
                .map(Coefficient::term)
                .toList();
    }
}
