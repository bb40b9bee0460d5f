package foaf.io.chart.canvas;

import foaf.io.chart.canvas.Drawing.TextLine;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A scene as pixels. */
public final class Png {
    private static final int DOTS_PER_INCH = 300;
    private static final double MAX_PIXELS = 2e7;
    private static final double METRES_PER_POINT = 0.0254 / 72;

    /** Writes 300 dots to the inch, or fewer if that would pass 20 million pixels. The file says how many. */
    public static void write(Scene scene, OutputStream out) throws IOException {
        double scale = Math.min(DOTS_PER_INCH / 72.0, Math.sqrt(MAX_PIXELS / scene.width() / scene.height()));
        BufferedImage image = paint(scene, scale);

        IIOMetadataNode density = new IIOMetadataNode("pHYs");
        String perMetre = Long.toString(Math.round(scale / METRES_PER_POINT));
        density.setAttribute("pixelsPerUnitXAxis", perMetre);
        density.setAttribute("pixelsPerUnitYAxis", perMetre);
        density.setAttribute("unitSpecifier", "meter");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode chunks = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        chunks.appendChild(density);
        metadata.mergeTree(chunks.getNodeName(), chunks);
        // ImageIO's default stream would buffer in a temporary file.
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        }
    }

    private static BufferedImage paint(Scene scene, double scale) {
        int width = (int) Math.round(scene.width() * scale);
        int height = (int) Math.round(scene.height() * scale);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D surface = image.createGraphics();
        surface.setPaint(Color.WHITE);
        surface.fillRect(0, 0, width, height);
        surface.scale(scale, scale);
        surface.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        surface.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        for (Ink ink : scene.drawing().inks) {
            surface.setClip(ink.clip());
            surface.setPaint(ink.colour());
            if (ink.pen() == null) {
                surface.fill(ink.shape());
            } else {
                // Graphics2D.draw gives a few pixels of a curve another shade on JDK 25 than on 17.
                surface.fill(ink.pen().stroke().createStrokedShape(ink.shape()));
            }
        }
        surface.setClip(null);
        for (TextLine line : scene.drawing().texts) {
            surface.setPaint(line.colour());
            surface.fill(line.start().createTransformedShape(line.face().outline(line.text())));
        }
        surface.dispose();
        return image;
    }
}
