package crease.itests.process;

import static org.assertj.core.api.Assertions.assertThat;

import crease.itests.process.Launch.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher in a checkout whose sources change. Scripts play the parts of Maven and Java. */
class RebuildTest {
  private static final String SOURCE = "bundles/a/src/main/java/A.java";

  @TempDir Path folder;

  /** A checkout of the year 2001, built in 2002. */
  @BeforeEach
  void checkOutAndBuild() throws Exception {
    Outcome outcome =
        Launch.run(
            folder,
            """
            set -e
            mkdir -p bin runtime/bin runtime/etc runtime/target/crease/lib
            mkdir -p bundles/a/src/main/java bundles/a/src/test bundles/a/target
            cp "$CREASE_ROOT/runtime/bin/crease" runtime/bin
            printf '#!/bin/sh\\n' > bin/java
            printf '#!/bin/sh\\necho >> builds; eval "$DURING_BUILD"\\n' > bin/mvn
            chmod +x bin/*
            cp -R "$CREASE_ROOT/runtime/etc" runtime/target/crease
            touch runtime/target/crease/lib/org.apache.felix.framework.jar
            touch builds pom.xml runtime/pom.xml bundles/a/src/main/java/A.java
            find . -exec touch -t 200101010000 {} +
            touch -t 200201010000 runtime/target/crease/lib/crease-launcher.jar
            """);
    assertThat(outcome).isEqualTo(new Outcome(0, "", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "true, 0",
    "touch " + SOURCE + ", 1",
    "rm " + SOURCE + ", 1",
    "touch pom.xml, 1",
    "touch runtime/etc/jvm.options, 1",
    "mkdir -p runtime/tools; touch runtime/tools/check.py, 1",
    "touch README.md bundles/a/src/test/ATest.java bundles/a/target/a.jar, 0",
    "mkdir -p runtime/spark/src; touch runtime/spark/pom.xml runtime/spark/src/A.java, 0",
    "touch -t 206801010000 " + SOURCE + ", 0",
    "touch " + SOURCE + "; export CREASE_NO_REBUILD=1, 0"
  })
  void twoLaunchesBuildOnceAfterAChangeToTheProduct(String change, int builds) throws Exception {
    Outcome outcome = run(change + "; crease && crease");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).hasLineCount(builds);
    assertThat(folder.resolve("builds")).content().hasLineCount(builds);
  }

  @Test
  void aFailedRebuildRunsNothingOldAndIsTriedAgain() throws Exception {
    Outcome outcome = run("touch pom.xml; export DURING_BUILD=false; crease; crease");
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.err()).contains("the sources have changed", "the build failed");
    assertThat(folder.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void aSourceSavedDuringTheBuildIsBuiltNextTime() throws Exception {
    String save =
        "until [ pom.xml -nt runtime/target/build.started ]; do touch pom.xml; done;"
            + " touch runtime/target/crease/lib/crease-launcher.jar";
    run("touch pom.xml; DURING_BUILD='" + save + "' crease; crease; crease");
    assertThat(folder.resolve("builds")).content().hasLineCount(2);
  }

  private Outcome run(String line) throws IOException, InterruptedException {
    return Launch.run(
        folder, "unset CREASE_NO_REBUILD JAVA_HOME; PATH=$PWD/bin:$PWD/runtime/bin:$PATH; " + line);
  }
}
