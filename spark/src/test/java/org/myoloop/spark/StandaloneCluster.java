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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** A master and two workers, each a process of its own on loopback. */
final class StandaloneCluster implements AutoCloseable {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final Path HOME = Path.of("target/spark-home").toAbsolutePath();
  private static final String JAR = Path.of("target/myoloop-spark.jar").toAbsolutePath().toString();
  private static final String SPARK_JARS = HOME.resolve("jars/*").toString();

  /** Only a process that simulates runs long enough for the optimising compiler to pay its way. */
  private static final String QUICK_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";

  private static final String LESS_INLINING = "-XX:FreqInlineSize=60";

  private final Path folder;
  private final List<Process> processes = new ArrayList<>();
  private String masterUrl = "";

  /** Processes run in the folder, and each leaves its log there. */
  StandaloneCluster(Path folder) {
    this.folder = folder;
  }

  void start() throws IOException, InterruptedException {
    masterUrl =
        await(daemon("master", "master.Master", List.of()), "master", "spark://[\\w.]+:\\d+");
    Process first = worker("worker1");
    Process second = worker("worker2");
    await(first, "worker1", "Successfully registered");
    await(second, "worker2", "Successfully registered");
  }

  private Process worker(String name) throws IOException {
    return daemon(
        name,
        "worker.Worker",
        List.of(
            "--cores",
            "1",
            "--memory",
            "1g",
            "--work-dir",
            folder.resolve(name).toString(),
            masterUrl));
  }

  private Process daemon(String name, String mainClass, List<String> arguments) throws IOException {
    return java(
        name,
        QUICK_COMPILER_ONLY,
        SPARK_JARS,
        "org.apache.spark.deploy." + mainClass,
        List.of("--host", "127.0.0.1", "--port", "0", "--webui-port", "0"),
        arguments);
  }

  /** Starts the class that spark-submit starts. */
  Process submit(String name, String serializer, List<String> sweep) throws IOException {
    return java(
        name,
        QUICK_COMPILER_ONLY,
        SPARK_JARS,
        "org.apache.spark.deploy.SparkSubmit",
        List.of(
            "--master",
            masterUrl,
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.executor.extraJavaOptions=" + LESS_INLINING,
            "--conf",
            "spark.serializer=org.apache.spark.serializer." + serializer,
            JAR,
            "--out",
            name),
        sweep);
  }

  Process sweepLocally(String name, List<String> sweep) throws IOException {
    return java(
        name,
        LESS_INLINING,
        JAR + File.pathSeparator + SPARK_JARS,
        "org.myoloop.cli.Myoloop",
        List.of("sweep", "--out", name),
        sweep);
  }

  private Process java(
      String name,
      String compilerOption,
      String classPath,
      String mainClass,
      List<String> options,
      List<String> arguments)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.of(
                        List.of(JAVA, compilerOption),
                        List.of(JavaModuleOptions.defaultModuleOptions().split(" ")),
                        List.of("-cp", classPath, mainClass),
                        options,
                        arguments)
                    .flatMap(List::stream)
                    .toList())
            .directory(folder.toFile())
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
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"), ISO_8859_1);
  }

  /** Returns the first text in a process's log that fits a pattern, once there is any. */
  String await(Process process, String name, String pattern)
      throws IOException, InterruptedException {
    while (true) {
      boolean hasEnded = process.waitFor(100, TimeUnit.MILLISECONDS);
      Matcher found = Pattern.compile(pattern).matcher(log(name));
      if (found.find()) {
        return found.group();
      }
      assertThat(hasEnded).as(log(name)).isFalse();
    }
  }

  List<ProcessHandle> executors() {
    return processes.stream()
        .flatMap(Process::descendants)
        .filter(
            child -> child.info().commandLine().orElse("").contains("CoarseGrainedExecutorBackend"))
        .toList();
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        processes.stream()
            .flatMap(process -> Stream.concat(Stream.of(process.toHandle()), process.descendants()))
            .toList();
    all.forEach(ProcessHandle::destroyForcibly);
    processes.forEach(process -> process.onExit().join());
  }
}
