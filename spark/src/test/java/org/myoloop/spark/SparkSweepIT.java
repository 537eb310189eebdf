package org.myoloop.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Submits the packaged jar to a master and two workers of its own, whose executors are separate
 * JVMs on loopback.
 */
class SparkSweepIT {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final Path HOME = Path.of("target/spark-home").toAbsolutePath();
  private static final List<String> SWEEP =
      List.of(
          "--estimator", "ols,svr", "--vary", "shift=0,10mm", "--subjects", "40", "--shortened");

  @TempDir Path folder;

  private Process start(String name, List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.of(command, SWEEP, List.of("--out", folder.resolve(name).toString()))
                    .flatMap(List::stream)
                    .toList())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "localhost",
                "JAVA_HOME",
                System.getProperty("java.home")));
    return builder.start();
  }

  private String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"), ISO_8859_1);
  }

  @Test
  @Timeout(value = 15, unit = TimeUnit.MINUTES)
  void resultsMatchTheLocalEngineUnderKryoEvenIfAnExecutorIsKilled() throws Exception {
    Process local =
        start(
            "local",
            List.of(
                JAVA,
                "-cp",
                "target/myoloop-spark.jar" + File.pathSeparator + HOME.resolve("jars/*"),
                "org.myoloop.cli.Myoloop",
                "sweep"));
    assertThat(local.waitFor()).as(log("local")).isZero();

    // This is the class that spark-submit starts, with the modules that it opens.
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
    command.addAll(
        List.of(
            "-cp",
            HOME.resolve("jars/*").toString(),
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local-cluster[2,1,1024]",
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.serializer=org.apache.spark.serializer.KryoSerializer",
            "target/myoloop-spark.jar"));
    Process driver = start("spark", command);
    try {
      while (driver.isAlive() && !log("spark").contains("Finished task 5.0")) {
        driver.waitFor(100, TimeUnit.MILLISECONDS);
      }
      List<ProcessHandle> executors =
          driver
              .descendants()
              .filter(
                  child ->
                      child
                          .info()
                          .commandLine()
                          .orElse("")
                          .contains("CoarseGrainedExecutorBackend"))
              .toList();
      assertThat(executors).as(log("spark")).hasSize(2);
      executors.get(0).destroyForcibly();

      assertThat(driver.waitFor()).as(log("spark")).isZero();
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
    assertThat(log("spark")).contains("Lost task");
    assertThat(folder.resolve("spark/sweep.csv"))
        .hasSameBinaryContentAs(folder.resolve("local/sweep.csv"));
    assertThat(Files.readAllLines(folder.resolve("spark/sweep.csv"))).hasSizeGreaterThan(160);
    assertThat(folder.resolve("spark/sweep.html")).exists();
  }
}
