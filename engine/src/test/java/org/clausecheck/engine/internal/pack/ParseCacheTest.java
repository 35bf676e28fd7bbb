package org.clausecheck.engine.internal.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.engine.internal.cache.DiskCache;
import org.clausecheck.engine.internal.load.Installation;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.io.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ParseCacheTest {
    private static final Library SHIPPED = new Library(Installation.current().rules(), Installation.current());
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @TempDir
    Path folder;

    static List<String> standards() {
        return SHIPPED.standards();
    }

    private DiskCache cache() {
        return new DiskCache(List.of(folder.resolve("cache")));
    }

    private Path entryOf(Pack pack) {
        return folder.resolve("cache").resolve(ParseCache.entryOf(pack.sha256()).orElseThrow());
    }

    private PackFolder packIn(String rules, String formula) throws IOException {
        Path own = Files.createDirectories(folder.resolve(rules).resolve("small"));
        Files.writeString(own.resolve("pack.yaml"), "format: 1\nversion: '1'\n");
        Files.writeString(own.resolve("clauses.csv"), "clause,handling,zh,en\n1,checked,一,one\n");
        Files.writeString(own.resolve("all.drl"), """
                declare Project extends Building
                    h : Double @Input(unit = "m") @Positive
                end
                rule "1 height"
                when
                    $it : Project()
                then
                    sheet.on($it).shall("1", "%s");
                end
                """.formatted(formula));
        return PackFolder.of(own, own.resolveSibling("common"), List.of());
    }

    /** An entry that was not used would have been written again. */
    private Pack readFromCache(PackFolder pack, Path entry) throws IOException {
        Files.setLastModifiedTime(entry, LONG_AGO);
        Pack read = PackReader.read(pack, cache());
        assertThat(Files.getLastModifiedTime(entry)).isEqualTo(LONG_AGO);
        return read;
    }

    @ParameterizedTest
    @MethodSource("standards")
    void cachedRulesEqualParsedOnes(String standard) throws IOException {
        Pack parsed = PackReader.read(SHIPPED.folderOf(standard), cache());
        Pack cached = readFromCache(parsed.folder(), entryOf(parsed));
        assertThat(cached.rules()).isEqualTo(parsed.rules());
        assertThat(cached.schema().declarations()).isEqualTo(parsed.schema().declarations());
    }

    @Test
    void placesNameTheFilesWhereTheyAreNow() throws IOException {
        Path entry = entryOf(PackReader.read(packIn("old", "h < 9 m"), cache()));
        PackFolder moved = packIn("new", "h < 9 m");
        assertThat(readFromCache(moved, entry).rules())
                .isEqualTo(PackReader.read(moved, DiskCache.NONE).rules());
    }

    @Test
    void anEditIsSeenAndCachedInTurn() throws IOException {
        Pack before = PackReader.read(packIn("rules", "h < 9 m"), cache());
        Pack after = PackReader.read(packIn("rules", "h < 8 m"), cache());
        assertThat(after.rules()).isNotEqualTo(before.rules());
        assertThat(readFromCache(after.folder(), entryOf(after)).rules()).isEqualTo(after.rules());
    }

    @Test
    void aFaultIsFoundEveryTime() throws IOException {
        PackFolder broken = packIn("rules", "h < (9 m");
        for (int time = 0; time < 2; time++) {
            assertThatThrownBy(() -> PackReader.read(broken, cache())).isInstanceOf(RefusedException.class);
        }
    }

    @Test
    void aDamagedEntryIsReplaced() throws IOException {
        Pack sound = PackReader.read(packIn("rules", "h < 9 m"), cache());
        Path entry = entryOf(sound);
        byte[] whole = Files.readAllBytes(entry);
        Files.write(entry, Arrays.copyOf(whole, whole.length / 2));
        assertThat(PackReader.read(sound.folder(), cache()).rules()).isEqualTo(sound.rules());
        // With a sound checksum, so that it reaches Kryo.
        cache().put(entry.getFileName().toString(), Arrays.copyOfRange(whole, 8, whole.length / 2));
        assertThat(PackReader.read(sound.folder(), cache()).rules()).isEqualTo(sound.rules());
        assertThat(entry).hasSize(whole.length);
    }

    @Test
    void worksWhereNothingCanBeWritten() throws IOException {
        // A file in place of the folder, since no permission stops root.
        Files.createFile(folder.resolve("cache"));
        assertThat(PackReader.read(packIn("rules", "h < 9 m"), cache()).rules()).hasSize(1);
    }

    @Test
    void oldEntriesGoAndOtherFilesStay() throws IOException {
        Path cache = Files.createDirectories(folder.resolve("cache"));
        Files.setLastModifiedTime(Files.createFile(cache.resolve("mine.parsed")), FileTime.fromMillis(0));
        for (int edit = 0; edit < 60; edit++) {
            Files.setLastModifiedTime(Files.createFile(cache.resolve(Sha256.of("" + edit) + ".parsed")), LONG_AGO);
        }
        Pack pack = PackReader.read(packIn("rules", "h < 9 m"), cache());
        assertThat(cache.toFile().list())
                .hasSize(51)
                .contains("mine.parsed", entryOf(pack).getFileName().toString());
    }
}
