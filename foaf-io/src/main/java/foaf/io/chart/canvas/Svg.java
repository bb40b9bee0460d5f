package foaf.io.chart.canvas;

import java.awt.Font;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.AttributedCharacterIterator.Attribute;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultErrorHandler;
import org.apache.batik.svggen.DefaultExtensionHandler;
import org.apache.batik.svggen.DefaultStyleHandler;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A scene as SVG that refers to nothing outside itself. */
public final class Svg {
    private Svg() {}

    /** Batik's own contexts share one number format, which garbles pictures drawn side by side. */
    private static final class GeneratorContext extends SVGGeneratorContext {
        GeneratorContext(Document document) {
            super(document);
            decimalFormat = new DecimalFormat("#.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
            setIDGenerator(new SVGIDGenerator());
            setExtensionHandler(new DefaultExtensionHandler());
            setImageHandler(new ImageHandlerBase64Encoder());
            setStyleHandler(new DefaultStyleHandler());
            setErrorHandler(new DefaultErrorHandler());
            GraphicContextDefaults defaults = new GraphicContextDefaults();
            defaults.setFont(new UnusedFont());
            setGraphicContextDefaults(defaults);
        }
    }

    /**
     * Batik asks for the family of the current font even with no text, which would start the machine's font manager.
     */
    @SuppressWarnings("serial")
    private static final class UnusedFont extends Font {
        UnusedFont() {
            super(SANS_SERIF, PLAIN, 12);
        }

        @Override
        public String getFamily() {
            return SANS_SERIF;
        }

        @Override
        public Font deriveFont(Map<? extends Attribute, ?> attributes) {
            return this;
        }
    }

    public static byte[] bytes(Scene scene) {
        Document document = newDocument();
        SVGGraphics2D surface = new SVGGraphics2D(new GeneratorContext(document), true) {
            @Override
            public void setFont(Font font) {
                // JFreeChart sets a font even for labels that it does not draw.

            }
        };
        scene.paint(surface);
        Element root = surface.getRoot();
        root.setAttribute("width", scene.width() + "pt");
        root.setAttribute("height", scene.height() + "pt");
        root.setAttribute("viewBox", "0 0 " + scene.width() + " " + scene.height());
        root.setAttribute("role", "img");
        Element title = document.createElementNS(root.getNamespaceURI(), "title");
        title.setTextContent(scene.description());
        root.insertBefore(title, root.getFirstChild());

        StringWriter text = new StringWriter();
        try {
            surface.stream(root, text, false, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Batik's prologue names a DTD on the web, and its lines end as the machine's do.
        String svg = text.getBuffer().substring(text.getBuffer().indexOf("<svg"));
        return svg.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
