package foaf.io.chart.canvas;

/** A drawing on a white page, in points of 1/72 inch. The description serves screen readers and file properties. */
public record Scene(double width, double height, double fontSize, String description, Drawing drawing) {
    public Scene {
        description = TextBlock.printable(description);
    }
}
