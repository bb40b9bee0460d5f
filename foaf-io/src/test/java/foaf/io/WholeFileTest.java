package foaf.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    private Path folder;

    @Test
    void aFailureHalfWayLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.txt"), "old");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("kept.txt", "No space");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.txt");
    }

    @Test
    void aLinkIsFollowedAndPermissionsAreKept() throws IOException {
        Path file = Files.writeString(folder.resolve("private.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
        WholeFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).hasSize(2);
    }

    @Test
    void missingFoldersAreMadeButAFileIsNoFolder() throws IOException {
        Path file = folder.resolve("a/b/c.txt");
        WholeFile.write(file, "text");
        assertThat(file).hasContent("text");
        assertThatThrownBy(() -> WholeFile.write(file.resolve("d.txt"), ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is not a folder");
        assertThatThrownBy(() -> WholeFile.write(folder, "")).hasMessageContaining("it is a folder");
    }

    @Test
    void anUnlockedPartFileOfAnotherTargetGoesOnlyOnceItIsOld() throws IOException {
        Path fresh = Files.writeString(folder.resolve(".foaf-12-345.part"), "perhaps still being written");
        Path old = Files.writeString(folder.resolve(".foaf-12-678.part"), "abandoned");
        Path users = Files.writeString(folder.resolve(".foaf-notes.part"), "not ours");
        Files.setLastModifiedTime(old, FileTime.fromMillis(0));
        Files.setLastModifiedTime(users, FileTime.fromMillis(0));
        WholeFile.write(folder.resolve("new.txt"), "text");
        assertThat(old).doesNotExist();
        assertThat(fresh).exists();
        assertThat(users).exists();
    }

    @Test
    void aSecondWriterInThisProcessLeavesTheFirstAlone() throws IOException {
        Path file = folder.resolve("shared.txt");
        WholeFile.write(file, out -> {
            WholeFile.write(file, "second");
            out.write('1');
        });
        assertThat(file).hasContent("1");
        assertThat(folder.toFile().list()).containsExactly("shared.txt");
    }
}
