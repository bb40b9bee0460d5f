package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names beyond ASCII. The shell spells their bytes and lists the files, so this JVM's own locale plays no part. */
class FileNamesIT {
    private static final String UTF_8 = "$'caf\\xc3\\xa9'";
    private static final String LATIN_1 = "$'caf\\xe9'";
    private static final String GROW = "\"$0\" grow hub:nq=1 -n 5 --quiet -o ";

    @TempDir
    Path folder;

    private Foaf.Result shell(String script) {
        return Foaf.finish(new ProcessBuilder(
                        "bash",
                        "-c",
                        "unset LC_ALL LC_CTYPE LANG; " + script,
                        Foaf.ROOT.resolve("foaf").toString())
                .directory(folder.toFile()));
    }

    @AfterEach
    void removeFiles() {
        shell("rm -rf caf*").succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"LC_ALL=C", "LANG=xx_XX.UTF-8"})
    void workInALocaleThatHasOnlyAscii(String locale) {
        shell("mkdir " + UTF_8 + "; cd " + UTF_8 + "; " + locale + " " + GROW + UTF_8 + ".csv")
                .succeeded();
        assertThat(shell("find * -type f").out()).isEqualTo("café/café.csv\n");
    }

    @Test
    void areRefusedIfTheLocaleCannotDecodeThem() {
        String enter = "mkdir -p " + LATIN_1 + "; cd " + LATIN_1 + "; ";
        shell(GROW + LATIN_1 + ".csv").wasRefused("the name 'caf", "locale's encoding, UTF-8");
        shell(enter + GROW + "a.csv").wasRefused("the working folder", "locale's encoding");
        shell(enter + "\"$0\" reproduce").wasRefused("the working folder");
        shell(enter + "\"$0\" kernel a.csv").wasRefused("the working folder");
        assertThat(shell("find * | wc -l").out().strip()).isEqualTo("1");
        assertThat(shell(enter + GROW + "-").succeeded().out()).startsWith("0 1\n");
    }
}
