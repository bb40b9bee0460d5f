package foaf.io.chart.canvas;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** A scene as a vector PDF of one page, cut to the picture's size. */
public final class Pdf {
    private Pdf() {}

    public static void write(Scene scene, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(scene.width(), scene.height()));
            document.addPage(page);
            PdfBoxGraphics2D surface = new PdfBoxGraphics2D(document, scene.width(), scene.height());
            scene.paint(surface);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(surface.getXFormObject());
            }
            document.getDocumentInformation().setTitle(scene.description());
            // Without an id PDFBox makes one from the clock.
            document.setDocumentId(0L);
            // Object streams need PDF 1.5, which some journals' systems refuse.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }
}
