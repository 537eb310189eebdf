package org.myoloop.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.myoloop.simulator.setup.Population;
import picocli.CommandLine.Option;

/** The option that chooses the population from which virtual subjects are drawn. */
final class PopulationOption {
  @Option(
      names = "--population",
      paramLabel = "NAME",
      description =
          "The virtual subjects: people, ideal or a .toml file (default: "
              + Population.DEFAULT_NAME
              + ").")
  String name = Population.DEFAULT_NAME;

  Population get() {
    return Population.named(name, Path::of);
  }

  Stream<Path> file() {
    return Population.BUILT_IN.contains(name)
        ? Stream.empty()
        : Stream.of(Path.of(name)).filter(Files::isRegularFile);
  }

  Stream<String> forReplay() {
    return name.equals(Population.DEFAULT_NAME) ? Stream.empty() : Stream.of("--population", name);
  }
}
