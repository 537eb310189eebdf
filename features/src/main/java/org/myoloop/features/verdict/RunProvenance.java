package org.myoloop.features.verdict;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.file.TextFiles;
import org.myoloop.simulator.setup.Population;

/**
 * Who made a run, where and how.
 *
 * @param arguments those of the whole command
 * @param replayOptions the options that a replay of one subject may need, each followed by its
 *     value
 * @param files any files that the command named, other than the features
 * @param population the name of the population that virtual subjects were drawn from
 */
public record RunProvenance(
    String operator,
    String host,
    List<String> arguments,
    List<String> replayOptions,
    List<FileDigest> files,
    String population) {
  /** Returns a record of this user on this machine. */
  public static RunProvenance here(
      Optional<String> operator,
      List<String> arguments,
      List<String> replayOptions,
      List<FileDigest> files) {
    String system =
        "%s (%s %s, Java %s)"
            .formatted(
                hostName(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"));
    return new RunProvenance(
        operator.orElse(System.getProperty("user.name")),
        system,
        List.copyOf(arguments),
        List.copyOf(replayOptions),
        List.copyOf(files),
        Population.DEFAULT_NAME);
  }

  public RunProvenance withFiles(List<FileDigest> more) {
    return new RunProvenance(
        operator,
        host,
        arguments,
        replayOptions,
        Stream.concat(files.stream(), more.stream()).toList(),
        population);
  }

  public RunProvenance ofPopulation(Population subjects) {
    return new RunProvenance(operator, host, arguments, replayOptions, files, subjects.name());
  }

  /** Avoids InetAddress, whose look-up may use the network. */
  private static String hostName() {
    Path kernel = Path.of("/proc/sys/kernel/hostname");
    return Files.isReadable(kernel)
        ? TextFiles.read(kernel).strip()
        : Stream.of("COMPUTERNAME", "HOSTNAME", "HOST")
            .map(System::getenv)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("unnamed");
  }

  public String command() {
    return shellCommand(arguments.stream());
  }

  /** Returns the command that runs one scenario again for one of its subjects. */
  public String replayCommand(ScenarioResult scenario, long seed) {
    String place =
        scenario.location().startsWith("-") ? "./" + scenario.location() : scenario.location();
    return shellCommand(
        Stream.concat(
            Stream.of("run", place, "--seed", Long.toString(seed), "--subjects", "1"),
            IntStream.range(0, replayOptions.size())
                .filter(i -> affects(replayOptions.get(i - i % 2), scenario))
                .mapToObj(replayOptions::get)));
  }

  /** The command refuses an option that would change nothing, so a replay leaves those out. */
  private static boolean affects(String option, ScenarioResult scenario) {
    String words =
        switch (option) {
          case "--rig" -> "on the \"serial\" rig";
          case "--estimator", "--set" -> "the estimator under test";
          default -> "";
        };
    return scenario.steps().stream().anyMatch(step -> step.contains(words));
  }

  /** Joins arguments, quoting any that a POSIX shell would interpret. */
  private static String shellCommand(Stream<String> words) {
    return words
        .map(
            word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "myoloop ", ""));
  }
}
