package org.myoloop.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.features.run.SittingPlan;
import org.myoloop.hil.physical.PlannedTrial;
import org.myoloop.hil.sitting.Sitting;
import org.myoloop.hil.sitting.SittingChoice;
import org.myoloop.signals.InputException;
import picocli.CommandLine.Option;

/** The options for a run with a person, and what is said of its plan. */
final class SittingOptions {
  @Option(
      names = "--sitting",
      paramLabel = "DIR",
      description =
          "Use the person's trials that are saved here. With --rig, perform and save the rest.")
  @Nullable Path folder;

  @Option(
      names = "--repeat",
      split = ",",
      paramLabel = "N",
      description = "Have the sitting's trial with this number performed again.")
  List<Integer> repeats = new ArrayList<>();

  @Option(
      names = "--no-rehearsal",
      description = "Begin at once, without first trying the scenarios on a virtual subject.")
  boolean skipsRehearsal;

  boolean isGiven() {
    return folder != null || !repeats.isEmpty() || skipsRehearsal;
  }

  /** Returns the rig file that was named, or else the sitting's copy of its own. */
  Optional<Path> rigFile(@Nullable Path named) {
    if (!repeats.isEmpty() && (named == null || folder == null)) {
      throw new InputException(
          "--repeat has a saved trial performed again. Give both --rig and --sitting with it.");
    }
    if (named != null || folder == null) {
      return Optional.ofNullable(named);
    }
    if (!Files.exists(folder.resolve(Sitting.RIG_FILE))) {
      throw new InputException(
          "%s holds no sitting. Name a folder that a run with a person wrote, or add --rig to begin one there."
              .formatted(folder));
    }
    return Optional.of(folder.resolve(Sitting.RIG_FILE));
  }

  SittingChoice choice(Path reportFolder, boolean mayPerform) {
    return new SittingChoice(
        reportFolder.resolve("sittings"),
        Optional.ofNullable(folder),
        repeats,
        mayPerform,
        Clock.systemUTC());
  }

  /** Says which trials a plan needs, and how long the person will be at work. */
  static String describe(SittingPlan plan) {
    List<PlannedTrial> live =
        plan.trials().stream().filter(trial -> trial.saved().isEmpty()).toList();
    long seconds = Math.round(live.stream().mapToDouble(PlannedTrial::seconds).sum());
    String heading =
        live.isEmpty()
            ? "Every trial is saved already, so nobody need perform:"
            : "The person is to perform %d %s, %s in all:"
                .formatted(
                    live.size(),
                    live.size() == 1 ? "trial" : "trials",
                    seconds < 120
                        ? seconds + " s"
                        : "%d min %d s".formatted(seconds / 60, seconds % 60));
    ColumnPrinter table = new ColumnPrinter();
    plan.trials()
        .forEach(
            trial ->
                table.add(
                    "  " + trial.key().protocol(),
                    (trial.key().untilExhausted() ? "until exhausted, perhaps " : "")
                        + Math.round(trial.seconds())
                        + " s",
                    trial
                        .saved()
                        .map(file -> "saved as " + file)
                        .orElse(
                            trial.instructions().isEmpty()
                                ? ""
                                : "after: " + String.join("; ", trial.instructions()))));
    return Stream.concat(Stream.of(heading), table.lines())
        .collect(Collectors.joining(System.lineSeparator()));
  }
}
