package foaf.study;

import foaf.study.report.Document;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A result whose text and JSON are two forms of one {@link Document}. */
abstract class DocumentReport implements Reportable {
    abstract Document document();

    @Override
    public Map<String, @Nullable Object> json() {
        return document().json();
    }

    @Override
    public String text() {
        return document().text();
    }
}
