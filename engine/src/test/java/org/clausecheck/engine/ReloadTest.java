package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.clausecheck.engine.authoring.RuleFolder;
import org.clausecheck.engine.internal.load.Installation;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.engine.internal.load.LoadedPack;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReloadTest {
    @TempDir
    Path folder;

    @Test
    void aHundredReloadsLeakNoClassLoader() throws InterruptedException {
        Path rules = TiesPack.writeTo(folder);
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            if (i % 25 == 0) {
                // A changed bound is compiled anew; the other reloads come from the cache.
                Product.replace(
                        rules.resolve("demo/facts.drl"),
                        "@DecimalMax(\"2000",
                        "@DecimalMax(\"2000" + new Random().nextInt(1000));
            }
            LoadedPack pack = new Library(rules, Installation.current()).load("demo");
            assertThat(RuleFolder.at(rules).test("demo", List.of()).passed()).isEqualTo(5);
            loaders.add(new WeakReference<>(pack.ruleBase()
                    .classOf(pack.pack().schema().building())
                    .beanClass()
                    .getClassLoader()));
        }
        for (int attempt = 0;
                attempt < 10
                        && loaders.stream()
                                        .filter(loader -> loader.get() != null)
                                        .count()
                                > 1;
                attempt++) {
            System.gc();
            Thread.sleep(50);
        }
        assertThat(loaders.stream().filter(loader -> loader.get() != null)).hasSizeLessThanOrEqualTo(1);
    }
}
