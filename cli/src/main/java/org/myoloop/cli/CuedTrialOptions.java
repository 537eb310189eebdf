package org.myoloop.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.myoloop.features.runner.RunContext;
import org.myoloop.hil.physical.HumanOperator;
import org.myoloop.hil.physical.RigFile;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.sitting.SavedTrial;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Setup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options with which {@code record} has a person perform one trial. */
final class CuedTrialOptions {
  @Option(
      names = "--rig",
      paramLabel = "FILE",
      description = "A rig file with a person, who is cued through the protocol.")
  @Nullable Path rig;

  @Option(
      names = "--protocol",
      paramLabel = "NAME",
      description = "What they perform. See 'myoloop list protocols'.")
  @Nullable String protocol;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "With --trial, picks the cues (default: 1).")
  long seed = RunContext.DEFAULT_SEED;

  @Option(names = "--arm", description = "Allow a hold that comes near to exhausting the person.")
  boolean armed;

  @Mixin ProtocolChoice choice;

  /** Refuses these options on a plain recording, where they would change nothing. */
  void requireUnused(CommandSpec command) {
    CommandSpec own = CommandSpec.forAnnotatedObject(new CuedTrialOptions());
    command.commandLine().getParseResult().matchedOptions().stream()
        .map(OptionSpec::longestName)
        .filter(own.optionsMap()::containsKey)
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(
                  "%s is for a cued trial. Add --rig in place of the device, or leave it out."
                      .formatted(name));
            });
  }

  /** Records the trial, and returns the exit status. */
  int record(OptionalDouble seconds, Path file, HumanOperator operator, Subcommand command) {
    if (protocol == null) {
      throw new InputException("Say what the person is to perform, as in --protocol wrist-ramps.");
    }
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new InputException(
          "A cued trial is saved as CSV, since its cues are text. End %s in .csv, and convert it afterwards."
              .formatted(file));
    }
    Protocol chosen = choice.protocol(protocol, seconds);
    SavedTrial trial =
        RigFile.recordTrial(
            Objects.requireNonNull(rig),
            operator,
            new TrialSource.Performance(Setup.of(chosen.limb(), seed), chosen, choice.trial),
            file);
    AcquiredTrial samples = AcquiredTrial.bridging(trial.readSamples(file), "");
    command
        .out()
        .printf(
            "Wrote %s: %s of %s, %s channels at %s, %s lost.%n",
            file,
            Unit.SECOND.format(samples.recording().seconds()),
            chosen.name(),
            trial.channels().size(),
            Unit.HERTZ.format(trial.rateHz()),
            samples.filledFrames());
    if (trial.ignoredCues()) {
      command.warn(
          "the subject kept to the protocol's fixed sequence, as an emulator does, so the file's cues are not what was performed.");
    }
    return trial.faults().isEmpty()
            && samples.excessiveLoss(AcquiredTrial.DEFAULT_LOSS_ALLOWED).isEmpty()
        ? ExitStatus.PASSED
        : ExitStatus.INCONCLUSIVE;
  }
}
