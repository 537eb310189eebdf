package org.myoloop.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Submits the packaged jar to a cluster of its own, and holds the results against the local
 * engine's.
 */
@Timeout(value = 15, unit = TimeUnit.MINUTES)
class SparkSweepIT {
  private static final String PLUG_IN =
      """
      package lab;

      import java.util.List;
      import org.myoloop.estimators.*;

      public class Renamed implements Estimator {
        public String name() { return "renamed"; }
        public String description() { return "ols under another name"; }
        public Model train(List<Example> examples, Settings settings) {
          return Trained.on(examples, Estimators.named("ols"), Settings.DEFAULT).model();
        }
      }
      """;

  @TempDir static Path folder;
  private static StandaloneCluster cluster;

  @BeforeAll
  static void startTheCluster() throws Exception {
    cluster = new StandaloneCluster(folder);
    cluster.start();
  }

  @AfterAll
  static void stopTheCluster() {
    cluster.close();
  }

  private static void assertSameAsLocal(String name, List<String> sweep, int rows)
      throws Exception {
    String local = name + "-local";
    int status = cluster.sweepLocally(local, sweep).waitFor();
    assertThat(status).as(cluster.log(local)).isZero();
    assertThat(folder.resolve(name + "/sweep.csv"))
        .hasSameBinaryContentAs(folder.resolve(local + "/sweep.csv"));
    assertThat(Files.readAllLines(folder.resolve(name + "/sweep.csv"))).hasSize(1 + rows);
    assertThat(folder.resolve(name + "/sweep.html")).exists();
  }

  @Test
  void resultsMatchUnderKryoEvenIfAnExecutorIsKilled() throws Exception {
    List<String> sweep =
        List.of("--estimator", "ols,svr", "--vary", "shift=0,10mm", "--subjects", "12");
    Process driver = cluster.submit("kryo", "KryoSerializer", sweep);
    cluster.await(driver, "kryo", "Finished task 3.0");
    List<ProcessHandle> executors = cluster.executors();
    assertThat(executors).as(cluster.log("kryo")).hasSize(2);
    executors.get(0).destroyForcibly();

    assertThat(driver.waitFor()).as(cluster.log("kryo")).isZero();
    assertThat(cluster.log("kryo")).contains("Lost task");
    assertSameAsLocal("kryo", sweep, 2 * 2 * 12 * 2);
  }

  @Test
  void aPlugInAProgramAPopulationAndSteeringReachTheExecutors() throws Exception {
    buildThePlugIn();
    for (String file : List.of("myoloop.py", "my_estimator.py")) {
      Files.copy(Path.of("../examples/python", file), folder.resolve(file));
    }
    Files.writeString(
        folder.resolve("weak.toml"), "format_version = 1\n[traits]\nstrength = { median = 0.6 }\n");
    List<String> sweep =
        List.of(
            "--plugins",
            "lab.jar",
            "--estimator",
            "renamed,exec:python3 my_estimator.py",
            "--population",
            "weak.toml",
            "--vary",
            "delay=0,300ms",
            "--steer",
            "2",
            "--measure",
            "throughput",
            "--subjects",
            "2");

    assertThat(cluster.submit("own", "JavaSerializer", sweep).waitFor())
        .as(cluster.log("own"))
        .isZero();
    assertSameAsLocal("own", sweep, 2 * 2 * 2);
  }

  private static void buildThePlugIn() throws IOException {
    Path source = Files.writeString(folder.resolve("Renamed.java"), PLUG_IN);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    "target/myoloop-spark.jar",
                    source.toString()))
        .isZero();
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("lab.jar")))) {
      jar.putNextEntry(new ZipEntry("lab/Renamed.class"));
      Files.copy(folder.resolve("Renamed.class"), jar);
      jar.putNextEntry(new ZipEntry("META-INF/services/org.myoloop.estimators.Estimator"));
      jar.write("lab.Renamed".getBytes(UTF_8));
    }
  }
}
