package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.pack.PackReader;
import org.clausecheck.engine.internal.snapshot.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A pack that was parsed by the build stands in for its files only while they are the same. */
class SnapshotTest {
    private static final String STANDARD = "rolled-plate-wall";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @MethodSource("org.clausecheck.app.Product#standards")
    void itIsWhatParsingGivesWhereverTheFolderLies(String standard) throws IOException {
        PackFolder moved = copyOf(standard);
        Pack parsed = PackReader.read(moved);
        assertThat(contentOf(Snapshot.read(shipped(standard), moved).orElseThrow()))
                .isEqualTo(contentOf(parsed));
    }

    @Test
    void anEditThatKeepsSizeAndDateIsNoticed() throws IOException {
        PackFolder pack = copyOf(STANDARD);
        for (Path file : PackReader.filesOf(pack)) {
            byte[] before = Files.readAllBytes(file);
            var date = Files.getLastModifiedTime(file);
            byte[] after = before.clone();
            after[after.length - 2] ^= 1;
            Files.setLastModifiedTime(Files.write(file, after), date);
            assertThat(Snapshot.read(shipped(STANDARD), pack))
                    .as(file.toString())
                    .isEmpty();
            Files.write(file, before);
        }
        assertThat(Snapshot.read(shipped(STANDARD), pack)).isPresent();
    }

    @Test
    void aFileThatIsAddedRenamedOrRemovedIsNoticed() throws IOException {
        PackFolder pack = copyOf(STANDARD);
        Path added = Files.createFile(pack.own().resolve("zz.drl"));
        assertThat(Snapshot.read(shipped(STANDARD), pack)).isEmpty();
        Files.delete(added);
        List<Path> files = PackReader.filesOf(pack);
        Files.move(files.get(files.size() - 1), added);
        assertThat(Snapshot.read(shipped(STANDARD), pack)).isEmpty();
        Files.delete(added);
        assertThat(Snapshot.read(shipped(STANDARD), pack)).isEmpty();
    }

    @Test
    void aDamagedOneIsNotUsed() throws IOException {
        PackFolder pack = copyOf(STANDARD);
        byte[] whole = Files.readAllBytes(shipped(STANDARD));
        byte[] flipped = whole.clone();
        flipped[whole.length - 100] ^= 1;
        for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, whole.length - 1), flipped)) {
            assertThat(Snapshot.read(Files.write(folder.resolve("damaged"), damaged), pack))
                    .isEmpty();
        }
    }

    private static Path shipped(String standard) {
        return Product.HOME.resolve("app/target/compiled/" + standard + ".parsed");
    }

    private PackFolder copyOf(String standard) throws IOException {
        for (String name : List.of(standard, PackFolder.COMMON)) {
            PathUtils.copyDirectory(Product.HOME.resolve("rules").resolve(name), folder.resolve(name));
        }
        return new PackFolder(folder.resolve(standard), folder.resolve(PackFolder.COMMON));
    }

    private static List<Object> contentOf(Pack pack) {
        return List.of(
                List.of(pack.id(), pack.version(), pack.title(), pack.status(), pack.sha256()),
                List.copyOf(pack.clauses().entrySet()),
                List.copyOf(pack.readings().entrySet()),
                pack.symbolNames(),
                pack.rules(),
                pack.schema().declarations(),
                pack.schema().types().stream()
                        .flatMap(type -> type.fields().stream())
                        .map(field -> List.of(field.key(), pack.stock().stepsOf(field)))
                        .toList(),
                pack.schema().choices().stream()
                        .map(choice -> List.of(choice.name(), List.copyOf(choice.options())))
                        .toList(),
                pack.tables().values().stream()
                        .map(table -> List.of(table.id(), table.csv(), table.inputs(), table.outputs(), table.rows()))
                        .toList());
    }
}
