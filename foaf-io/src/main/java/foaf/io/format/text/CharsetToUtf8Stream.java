package foaf.io.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Text in a known encoding, as UTF-8. All that comes before a bad byte is delivered first, so its line is known. */
final class CharsetToUtf8Stream extends ChunkStream {
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final OptionSpeller speller;
    private final byte[] raw = new byte[CHUNK];
    private final ByteBuffer bytes = ByteBuffer.wrap(raw).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(CHUNK);

    CharsetToUtf8Stream(InputStream in, Charset charset, OptionSpeller speller) {
        this.in = in;
        this.speller = speller;
        decoder = charset.newDecoder();
    }

    @Override
    boolean produce() throws IOException {
        int kept = bytes.compact().position();
        int size = kept + in.readNBytes(raw, kept, CHUNK - kept);
        bytes.position(0).limit(size);
        boolean broken = decoder.decode(bytes, chars.clear(), size < CHUNK).isError();
        if (broken && chars.position() == 0) {
            throw new CharConversionException("the text is not valid " + decoder.charset()
                    + "; the file is damaged or cut off, or needs another " + speller.spell(ReadOption.ENCODING));
        }
        byte[] text = chars.flip().toString().getBytes(UTF_8);
        offer(text, text.length);
        return size > 0;
    }
}
