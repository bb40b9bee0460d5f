package foaf.study.compare;

import foaf.core.Network;
import foaf.io.chart.HeatTable;
import foaf.io.chart.Picture;
import foaf.stats.PathLength;
import foaf.stats.fit.Baseline;
import foaf.stats.fit.Curve;
import foaf.stats.fit.GoodnessOfFit;
import foaf.stats.fit.GoodnessOfFit.Scalar;
import foaf.study.folder.FolderKind;
import foaf.study.folder.ReportFolder;
import foaf.study.report.Discrepancy;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import foaf.study.report.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The report of a comparison. The named models come first, and then the baselines, with {@code same-degrees}. */
public record CompareDocument(String source, Network network, long seed, List<ComparedModel> models) {
    public static final ReportFolder FOLDER = new ReportFolder(
            FolderKind.COMPARE, "compare", "models|statistics|curves", "curves|grid|model-(0[1-9]|[1-9][0-9]{1,2})");

    public static final String ERROR =
            "Error is the average factor by which a model misses the edges, triangles, wedges, clustering, largest degree and degeneracy; 1 is exact.";

    /** Errors within this factor of each other are about equal. */
    private static final double TIE = 1.02;

    /** A statistic is named as off from this factor on. */
    private static final double NOTABLE = 1.1;

    private static final int MOST_NAMED = 3;

    /** The range of this many networks holds one more of them 95% of the time. */
    private static final int RUNS_FOR_A_BAND = 39;

    private static final Schema<ComparedModel> NAME = new Schema<ComparedModel>().column("name", ComparedModel::name);

    public Document document() {
        List<String> findings = findings();
        Map<String, Object> observed = new LinkedHashMap<>();
        models.get(0)
                .fit()
                .scalars()
                .forEach(each -> observed.put(each.name(), each.band().observed()));
        Document document = new Document()
                .paragraph(source + ": " + Prose.size(network) + " (seed " + seed + ")")
                .value("seed", seed)
                .value("verdict", Prose.joined(findings))
                .value("notes", notes())
                .value("observed", observed);
        findings.forEach(document::paragraph);
        return document.show(columns().of(models))
                .lazyValue("models", () -> columns().objects(models))
                .file("models", columns().of(models))
                .paragraph(
                        ERROR,
                        "Each curve has its distance from the observed one, from 0 to 1. × is model / observed, and + or − their difference.")
                .list("Caveats:", notes())
                .file("statistics", NAME.expand(models, model -> model.fit().scalars(), ComparedModel.STATISTIC))
                .file(
                        "curves",
                        NAME.expand(
                                models,
                                model -> ComparedModel.points(model.fit()),
                                ComparedModel.pointColumns(Curve::key)))
                .inDetail(this::addDetails);
    }

    private void addDetails(Document document) {
        document.picture("curves", () -> CurveCharts.of(models), CurveCharts.CAPTION)
                .picture("grid", this::grid, MissGrid.CAPTION)
                .links("The numbers:", () -> FOLDER.dataFiles(document));
        for (int place = 0; place < models.size(); place++) {
            ComparedModel model = models.get(place);
            document.heading(model.name())
                    .show(ComparedModel.SHOWN
                            .of(model.shown())
                            .highlighting(each -> each.band().isOff()));
            if (!model.isBaseline()) {
                document.picture(
                        String.format(Locale.ROOT, "model-%02d", place + 1), () -> curves(model), CurveCharts.CAPTION);
            }
        }
    }

    public Picture curves(ComparedModel model) {
        return CurveCharts.of(List.of(model, sameDegrees()));
    }

    public HeatTable grid() {
        return MissGrid.of("Models of " + source, models);
    }

    private Schema<ComparedModel> columns() {
        Schema<Scalar> statistic = new Schema<Scalar>().include(Scalar::band, ComparedModel.BAND);
        Schema<ComparedModel> columns = NAME.data("baseline", ComparedModel::isBaseline)
                .data("runs", model -> model.fit().runs())
                .data("typical_miss", model -> model.fit().typicalMiss())
                .json(
                        "statistics",
                        model -> statistic.objectsBy(Scalar::name, model.fit().scalars()))
                .shown("error", model -> Prose.factor(model.fit().typicalMiss()));
        Schema<GoodnessOfFit> distances = new Schema<>();
        for (Curve curve : models.get(0).fit().curves()) {
            distances = distances.json(curve.key(), fit -> fit.distance(curve));
            columns = columns.csv(curve.key(), model -> model.fit().distance(curve))
                    .shown(
                            curve == Curve.SHARED_PARTNERS
                                    ? "partners"
                                    : curve.key().replace("_degree", ""),
                            model -> Double.isNaN(model.fit().distance(curve))
                                    ? "-"
                                    : String.format(
                                            Locale.ROOT, "%.3f", model.fit().distance(curve)));
        }
        Schema<GoodnessOfFit> all = distances;
        return columns.json("curves", model -> all.object(model.fit()));
    }

    private ComparedModel sameDegrees() {
        return models.stream()
                .filter(model -> model.isBaseline() && model.name().equals(Baseline.SAME_DEGREES.key()))
                .findFirst()
                .orElseThrow();
    }

    /** A paragraph for each model that was named, and one for {@code same-degrees}. */
    private List<String> findings() {
        List<String> findings = new ArrayList<>();
        models.stream()
                .filter(model -> !model.isBaseline())
                .forEach(model -> findings.add(finding(model, model.name())));
        findings.add("Keeping the degrees alone has an error of "
                + Prose.factor(sameDegrees().fit().typicalMiss()) + ". " + faults(sameDegrees()));
        return findings;
    }

    public String finding(ComparedModel model, String subject) {
        GoodnessOfFit baseline = sameDegrees().fit();
        List<Double> gaps = model.fit().curves().stream()
                .filter(curve -> curve.compareTo(Curve.CLUSTERING) >= 0)
                .map(curve -> model.fit().distance(curve) - baseline.distance(curve))
                .toList();
        return subject + " has an error of " + Prose.factor(model.fit().typicalMiss()) + ", "
                + against(model.fit(), baseline)
                + ". Of the four curves beyond the degrees, it is nearer on "
                + gaps.stream().filter(gap -> gap < 0).count()
                + " and further on " + gaps.stream().filter(gap -> gap > 0).count() + ". " + faults(model);
    }

    /** Such as "better than keeping the degrees alone (1.52)". */
    public static String against(GoodnessOfFit model, GoodnessOfFit sameDegrees) {
        double ratio = model.typicalMiss() / sameDegrees.typicalMiss();
        return (ratio > TIE ? "worse than" : ratio < 1 / TIE ? "better than" : "about as good as")
                + " keeping the degrees alone (" + Prose.factor(sameDegrees.typicalMiss()) + ")";
    }

    private static String faults(ComparedModel model) {
        // Stray components are not what a model is about, but their ratio would nearly always lead.
        List<String> off = model.shown().stream()
                .filter(each -> each.band().isOff())
                .map(Discrepancy::of)
                .filter(each -> Math.abs(MissGrid.size(each)) >= StrictMath.log(NOTABLE))
                .sorted(Comparator.comparing(
                                (Discrepancy each) -> each.measure().equals("components"))
                        .thenComparingDouble(each -> -Math.abs(MissGrid.size(each))))
                .map(each -> each.label() + " (" + each.size() + ")")
                .toList();
        if (off.isEmpty()) {
            return "No statistic is both outside its band and off by over 10%.";
        }
        return "It is off in " + Prose.listed(off, MOST_NAMED, more -> more + " more") + ".";
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (ComparedModel model : models) {
            Scalar size = model.fit().scalar("vertices");
            if (size.min() != network.vertices() || size.max() != network.vertices()) {
                notes.add(model.name() + " has " + (size.min() < size.max() ? "from " + (long) size.min() + " to " : "")
                        + (long) size.max() + " vertices, and the network has " + network.vertices()
                        + ". Most statistics change with the size.");
            }
            List<String> undefined = model.shown().stream()
                    .filter(each -> Double.isNaN(each.band().median())
                            && !Double.isNaN(each.band().observed()))
                    .map(Scalar::name)
                    .toList();
            if (!undefined.isEmpty()) {
                notes.add("Not compared, as undefined in most networks of " + model.name() + ": "
                        + Prose.listed(undefined) + ".");
            }
        }
        if (network.isDirected()
                && sameDegrees().fit().scalar("edges").band().median() > NOTABLE * (double) network.edges()) {
            notes.add(
                    "The baselines do not keep the reciprocity, so their skeletons have too many edges, and they are easy to beat.");
        }
        List<String> few = models.stream()
                .filter(model -> model.fit().runs() > 1 || sameDegrees().fit().runs() == 1)
                .filter(model -> model.fit().runs() < RUNS_FOR_A_BAND)
                .map(ComparedModel::name)
                .toList();
        if (!few.isEmpty()) {
            notes.add("With under " + RUNS_FOR_A_BAND + " networks, "
                    + (few.size() == models.size() ? "each band" : "the band of " + Prose.listed(few))
                    + " is just their range, which is narrower than a 95% band.");
        }
        if (network.vertices() > PathLength.EXACT_VERTICES) {
            notes.add("The distances and the path length are approximate, from sampled sources.");
        }
        return notes;
    }
}
