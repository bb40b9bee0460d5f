package foaf.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.HexFormat;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** These tests give the system properties that a JDK sets on Windows; they need no Windows. */
class TerminalTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private Terminal terminal(String os, String properties) throws IOException {
        Properties system = new Properties();
        system.setProperty("os.name", os);
        system.setProperty("native.encoding", "Cp1252");
        system.load(new StringReader(properties.replace(' ', '\n')));
        return Terminal.of(InputStream.nullInputStream(), out, err, system);
    }

    // é is 82 in code pages 437 and 850, e9 in 1252, and c3a9 in UTF-8.
    @ParameterizedTest
    @CsvSource({
        "Windows 10, sun.stdout.encoding=cp437 sun.stderr.encoding=cp437, 82, 82, true",
        "Windows 10, sun.stderr.encoding=cp850, c3a9, 82, true",
        "Windows 10, sun.stderr.encoding=cp65001, c3a9, c3a9, true",
        "Windows 10, '', c3a9, c3a9, false",
        "Windows 11, stdout.encoding=Cp1252 stderr.encoding=cp437, c3a9, 82, true",
        "Windows 11, stdout.encoding=cp1252 stderr.encoding=Cp1252, e9, c3a9, false",
        "Windows 11, stdout.encoding=UTF-8 stderr.encoding=UTF-8, c3a9, c3a9, true",
        "Windows 11, stderr.encoding=cp437 foaf.terminal=false, c3a9, 82, false",
        "Linux, sun.stdout.encoding=US-ASCII sun.stderr.encoding=US-ASCII, c3a9, c3a9, false",
        "Linux, foaf.terminal=true, c3a9, c3a9, true"
    })
    void onlyAWindowsConsoleGetsItsCodePage(
            String os, String properties, String outBytes, String errBytes, boolean interactive) throws IOException {
        Terminal terminal = terminal(os, properties);
        terminal.out().write("é".getBytes(UTF_8));
        terminal.printError("é");
        assertThat(HexFormat.of().formatHex(out.toByteArray())).isEqualTo(outBytes);
        assertThat(HexFormat.of().formatHex(err.toByteArray())).isEqualTo(errBytes);
        assertThat(terminal.interactive()).isEqualTo(interactive);
    }

    @Test
    void aCharacterMaySpanWritesAndOneThatTheConsoleLacksIsNamed() throws IOException {
        Terminal terminal = terminal("Windows 11", "stdout.encoding=cp437");
        for (byte b : "Δ ≤ 😀\n".getBytes(UTF_8)) {
            terminal.out().write(b);
        }
        assertThat(out.toString("IBM437")).isEqualTo("<U+0394> ≤ <U+1F600>\n");
    }

    @Test
    void aConsoleWithNoSignForAtMostGetsAscii() throws IOException {
        terminal("Windows 11", "stdout.encoding=cp850").out().write("p ≤0.001".getBytes(UTF_8));
        assertThat(out.toString("IBM850")).isEqualTo("p <=0.001");
    }

    @Test
    void anUnknownCodePageGetsAscii() throws IOException {
        terminal("Windows 11", "stderr.encoding=cp99999").printError("né");
        assertThat(err.toString(UTF_8)).isEqualTo("n<U+00E9>");
    }
}
