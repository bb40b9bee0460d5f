package foaf.study.report;

import foaf.io.chart.Picture;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** One part of a {@link Document}, as a reader sees it. Each renderer handles every kind. */
sealed interface Block {
    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    record Items(String lead, List<String> items) implements Block {}

    /** Lines that must not be wrapped, such as a command to copy. */
    record Verbatim(String text) implements Block {}

    record NamedValues(Map<String, String> values) implements Block {}

    record Tabular(Rows<?> rows) implements Block {}

    record Illustration(Supplier<Picture> picture, String caption, List<String> files) implements Block {}

    /** Links to files beside the page. */
    record Links(String lead, Supplier<List<String>> files) implements Block {}
}
