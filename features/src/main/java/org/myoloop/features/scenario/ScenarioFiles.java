package org.myoloop.features.scenario;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.myoloop.estimators.external.ProgramCommand;
import org.myoloop.features.verdict.FileDigest;
import org.myoloop.signals.file.TextFiles;

/**
 * Finds the files that a scenario names, and keeps their digests for the report. Not thread-safe.
 */
public final class ScenarioFiles {

  private final Set<FileDigest> digests = new LinkedHashSet<>();
  private Optional<Path> folder = Optional.empty();

  void lookBeside(URI feature) {
    folder =
        "file".equals(feature.getScheme())
            ? Optional.ofNullable(Path.of(feature).getParent())
            : Optional.empty();
  }

  /** Tells whether a name in a step of this feature means a certain file. */
  public static boolean refersTo(URI feature, String name, Path file) {
    ScenarioFiles files = new ScenarioFiles();
    files.lookBeside(feature);
    try {
      return Files.isSameFile(files.find(name), file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Looks beside the feature file first, and then in the working directory. */
  public Path find(String name) {
    Path given = Path.of(name);
    Optional<Path> beside = folder.map(f -> f.resolve(given).normalize());
    Path found =
        beside
            .filter(Files::exists)
            .or(() -> Optional.of(given).filter(Files::exists))
            .orElseThrow(() -> TextFiles.notFoundError(beside.orElse(given)));
    if (Files.isRegularFile(found)) {
      digests.add(new FileDigest(name, FileDigest.of(found).sha256()));
    }
    return found;
  }

  /** Returns a program that runs beside the feature file, if its files are there. */
  public ProgramCommand command(String command) {
    ProgramCommand program = ProgramCommand.parse(command, folder.orElse(Path.of("")));
    program
        .files()
        .forEach(
            file ->
                digests.add(
                    new FileDigest(
                        String.valueOf(file.getFileName()), FileDigest.of(file).sha256())));
    return program;
  }

  /** Returns where a file that the scenario writes goes: beside the feature file. */
  public Path resolveOutput(String name) {
    return folder.map(f -> f.resolve(name)).orElse(Path.of(name));
  }

  List<FileDigest> digests() {
    return List.copyOf(digests);
  }
}
