package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Tree;
import org.clausecheck.io.SourceText;
import org.clausecheck.testing.Product;
import org.clausecheck.testing.Trees;

/** A folder of analysis output that a test writes, and what importing it gives. */
record Results(Path folder) {
    static final String COMBINATIONS = """
                 Ncm   V-D   V-L   +X-W   X-E
                   1  1.30  1.50    --     --
                   2  1.30  1.05   1.50    --
                   3  1.00  0.50    --    1.40
            """;

    static final String SECTIONS = """
            TABLE:  Pier Section Properties
            Story,Pier,AxisAngle,# Area Objects,# Line Objects,Width Bottom,Thickness Bottom,Width Top,Thickness Top,Material,CG Bottom X,CG Bottom Y,CG Bottom Z,CG Top Z
            ,,deg,,,mm,mm,mm,mm,,m,m,m,m
            """;

    static final String FORCES = """
            TABLE:  Pier Forces
            Story,Pier,Output Case,Case Type,Location,P,V2,V3,T,M2,M3
            ,,,,,kN,kN,kN,kN-m,kN-m,kN-m
            """;

    /** One storey S1, and the wall properties T150 and T200. */
    static final String MODEL = """
            UNITS  "KN"  "MM"  "C"
            STORY "S1"  HEIGHT 3000
            STORY "Base"  ELEV 0
            SHELLPROP  "T150"  PROPTYPE  "Wall"  MATERIAL "C40"  WALLTHICKNESS 150
            SHELLPROP  "T200"  PROPTYPE  "Wall"  MATERIAL "C40"  WALLTHICKNESS 200
            """;

    /** A panel from x1, y1 to x2, y2. Two more numbers are the depths of its bottom and top below the storey's level. */
    static String panel(String name, String assigned, int... at) {
        int bottom = at.length > 4 ? at[4] : 3000;
        int top = at.length > 4 ? at[5] : 0;
        return String.format(
                Locale.ROOT, """
                POINT "%1$sa" %3$d %4$d %7$d
                POINT "%1$sb" %5$d %6$d %7$d
                POINT "%1$sc" %5$d %6$d %8$d
                POINT "%1$sd" %3$d %4$d %8$d
                AREA "%1$s" PANEL 4 "%1$sa" "%1$sb" "%1$sc" "%1$sd" 0 0 0 0
                AREAASSIGN "%1$s" "S1" %2$s
                """, name, assigned.replace('\'', '"'), at[0], at[1], at[2], at[3], bottom, top);
    }

    /** The YJK or PKPM files among the test's resources. */
    static Results of(String program, Path folder) {
        Results results = new Results(folder);
        Product.files(Product.HOME.resolve("app/src/test/resources/analysis").resolve(program))
                .forEach(file -> results.with(
                        file.getFileName().toString(), SourceText.read(file).text()));
        return results;
    }

    /** As the programs save it. */
    Results with(String name, String text) {
        try {
            Files.writeString(
                    Files.createDirectories(folder.resolve("设计结果")).resolve(name),
                    text.replace("\n", "\r\n"),
                    Charset.forName("GBK"));
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Path file(String name) {
        return folder.resolve("设计结果").resolve(name);
    }

    Results replacing(String name, String old, String replacement) {
        assertThat(SourceText.read(file(name)).text()).contains(old);
        return with(name, SourceText.read(file(name)).text().replace(old, replacement));
    }

    Path design() {
        return folder.resolve("design.yaml");
    }

    /** What the import printed. */
    String imported(String program, Object... more) {
        return importedTo(design(), program, "tube-bundle-wall", more);
    }

    String importedTo(Path design, String program, String standard, Object... more) {
        Command run = Command.run(Stream.concat(
                        Stream.of("import", program, file(""), "--standard", standard, "-o", design), Stream.of(more))
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).doesNotContain("To be mended");
        return run.out();
    }

    Tree.Mapping at(String path) {
        return Trees.at(Product.tree(design()), path);
    }

    /** Of each entry of a list, some of its values joined by spaces. */
    static List<String> values(List<Tree> entries, String keys) {
        return entries.stream()
                .map(entry -> Stream.of(keys.split(" "))
                        .map(((Tree.Mapping) entry)::text)
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    List<String> walls(String keys) {
        return values(Product.tree(design()).items("members"), keys);
    }
}
