package foaf.study.report;

import foaf.io.Table;
import foaf.io.chart.Report;
import java.util.Iterator;
import java.util.List;

/** Writes a document as a web page. {@link Report} has the markup, and keeps users' text from becoming any. */
final class HtmlRenderer {
    static Report render(String title, List<Block> blocks) {
        Report page = new Report(title);
        blocks.forEach(block -> add(block, page));
        return page;
    }

    private static void add(Block block, Report page) {
        if (block instanceof Block.Heading heading) {
            page.heading(heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            page.text(paragraph.text());
        } else if (block instanceof Block.Items list) {
            page.text(list.lead()).list(list.items());
        } else if (block instanceof Block.Verbatim verbatim) {
            page.code(verbatim.text().strip());
        } else if (block instanceof Block.NamedValues named) {
            named.values().forEach((name, value) -> page.text(name + ": " + value));
        } else if (block instanceof Block.Tabular tabular) {
            Table table = tabular.rows().shown();
            Iterator<Boolean> highlights = tabular.rows().highlights().iterator();
            if (!table.columns().isEmpty()) {
                // The page asks about each row once, in order.
                page.table(table, row -> highlights.next());
            }
        } else if (block instanceof Block.Illustration figure) {
            page.picture(figure.picture().get(), figure.caption()).links("Files:", figure.files());
        } else if (block instanceof Block.Links links) {
            page.links(links.lead(), links.files().get());
        }
    }
}
