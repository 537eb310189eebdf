package org.myoloop.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.features.run.WorkerPool;
import org.myoloop.features.runner.RunContext;
import org.myoloop.features.verdict.FileDigest;
import org.myoloop.features.verdict.RunProvenance;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that a run and a sweep share. */
final class ExecutionOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Picks the subjects and every random draw (default: 1).")
  long seed = RunContext.DEFAULT_SEED;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many subjects are worked on at once (default: one for each core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--operator",
      paramLabel = "NAME",
      description = "Who ran it, for the record (default: the login name).")
  @Nullable String operator;

  @Mixin PopulationOption population;

  /** Does work whose parallel streams keep to the number of threads. */
  <T> T onThreads(Supplier<T> work) {
    return WorkerPool.run((int) new Range(1, 1024, Unit.NONE).check("--threads", threads), work);
  }

  RunProvenance provenance(CommandSpec spec, List<String> replayOptions, List<FileDigest> files) {
    return RunProvenance.here(
            Optional.ofNullable(operator),
            spec.root().commandLine().getParseResult().originalArgs(),
            Stream.concat(replayOptions.stream(), population.forReplay()).toList(),
            Stream.concat(files.stream(), population.file().map(FileDigest::of)).toList())
        .ofPopulation(population.get());
  }
}
