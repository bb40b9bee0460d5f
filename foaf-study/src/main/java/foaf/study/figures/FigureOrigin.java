package foaf.study.figures;

import foaf.io.chart.Figure;

/** Where a figure comes from, which decides its section of the report. */
public enum FigureOrigin {
    PAPER("paper", "The paper's figures"),
    BEYOND("beyond the paper", "Beyond the paper"),
    PLUG_IN("plug-in", "Figures from plug-ins");

    final String key;

    final String heading;

    FigureOrigin(String key, String heading) {
        this.key = key;
        this.heading = heading;
    }

    public static FigureOrigin of(Figure figure) {
        if (figure instanceof BuiltInFigure builtIn) {
            return builtIn.inPaper() ? PAPER : BEYOND;
        }
        return PLUG_IN;
    }
}
