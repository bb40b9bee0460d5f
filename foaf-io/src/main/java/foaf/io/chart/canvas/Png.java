package foaf.io.chart.canvas;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** A scene as pixels. ImageIO tries five filters on every row, which costs time and gains nothing on flat colour. */
public final class Png {
    private static final int DOTS_PER_INCH = 300;
    private static final double MAX_PIXELS = 2e7;
    private static final double METRES_PER_POINT = 0.0254 / 72;
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;

    private Png() {}

    /** Writes 300 dots to the inch, or fewer if that would pass 20 million pixels. */
    public static void write(Scene scene, OutputStream out) throws IOException {
        double scale = Math.min(DOTS_PER_INCH / 72.0, Math.sqrt(MAX_PIXELS / scene.width() / scene.height()));
        int width = (int) (scene.width() * scale);
        int height = (int) (scene.height() * scale);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D surface = image.createGraphics();
        surface.scale(scale, scale);
        scene.paint(surface);

        int perMetre = (int) Math.round(scale / METRES_PER_POINT);
        DataOutputStream file = new DataOutputStream(out);
        file.writeLong(SIGNATURE);
        byte[] eightBitColour = {8, 2, 0, 0, 0};
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put(eightBitColour)
                        .array());
        chunk(
                file,
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(perMetre)
                        .putInt(perMetre)
                        .put((byte) 1)
                        .array());
        chunk(file, "IDAT", compress(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), width));
        chunk(file, "IEND", new byte[0]);
        file.flush();
    }

    private static byte[] compress(int[] pixels, int width) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream deflated = new DeflaterOutputStream(bytes)) {
            // The first byte of a row stays 0, which means no filter.
            byte[] row = new byte[1 + 3 * width];
            for (int from = 0; from < pixels.length; from += width) {
                for (int x = 0; x < width; x++) {
                    int pixel = pixels[from + x];
                    row[3 * x + 1] = (byte) (pixel >> 16);
                    row[3 * x + 2] = (byte) (pixel >> 8);
                    row[3 * x + 3] = (byte) pixel;
                }
                deflated.write(row);
            }
        }
        return bytes.toByteArray();
    }

    private static void chunk(DataOutputStream file, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 check = new CRC32();
        check.update(name);
        check.update(data);
        file.writeInt(data.length);
        file.write(name);
        file.write(data);
        file.writeInt((int) check.getValue());
    }
}
