package org.myoloop.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.AtomicFile;
import org.myoloop.signals.format.LabelColumn;
import org.myoloop.signals.format.RecordingOutput;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.assessment.DecompositionTruth;
import org.myoloop.simulator.protocol.Gestures;
import org.myoloop.simulator.protocol.TargetProfileFile;
import org.myoloop.simulator.setup.ElectrodeLayout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code simulate} command, which writes a synthetic recording. */
@Command(
    name = "simulate",
    modelTransformer = SubjectOptions.EverySetting.class,
    description = {
      "Writes a synthetic recording as CSV or, by its ending, as .edf, .bdf or .sto.",
      "A disturbance is there from the start, comes at a time (10mm@5s), or builds up (10mm@5s..20s)."
    },
    footer = {
      "  myoloop simulate wrist-ramps --seed 3 --out ramps.csv",
      "  myoloop simulate wrist-ramps --shift 10mm --posture supinated --after 1h --out later.csv",
      "  myoloop simulate elbow-hold --effort 50%% --seconds 120 --truth --out tiring.csv",
      "  myoloop simulate forearm-gestures --electrodes armband --shift 45deg --out turned.csv",
      "  myoloop simulate my-target.csv --joint elbow --load weight=2kg --out mine.csv"
    })
final class SimulateCommand extends Subcommand {
  @Parameters(
      paramLabel = "PROTOCOL",
      description = "See 'myoloop list protocols'; or a target profile in a .csv file.")
  String protocol;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The recording to write.")
  Path file;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Cut the protocol short, or repeat it, to this length.")
  @Nullable String seconds;

  @Option(
      names = "--truth",
      description = "Add the cue and each muscle's activation, tension and conduction.")
  boolean truth;

  @Option(
      names = "--spikes",
      paramLabel = "FILE",
      description =
          "Write every motor unit's spike times too. A .json file has the 100 largest, with the EMG, for openhdemg.")
  @Nullable Path spikes;

  @Mixin SubjectOptions subject;

  @Override
  public Integer call() {
    TrialSource.Performance performance =
        subject.performance(protocol, parseQuantity(seconds, Unit.SECOND, "--seconds"), spec);
    List<Path> files =
        Stream.of(
                file,
                spikes,
                subject.population.file().findFirst().orElse(null),
                subject.choice.joint != null && LimbAnatomy.isFileName(subject.choice.joint)
                    ? Path.of(subject.choice.joint)
                    : null,
                subject.layout == null || ElectrodeLayout.BUILT_IN.contains(subject.layout)
                    ? null
                    : Path.of(subject.layout),
                TargetProfileFile.isFileName(protocol) ? Path.of(protocol) : null)
            .filter(Objects::nonNull)
            .map(path -> path.toAbsolutePath().normalize())
            .toList();
    if (Set.copyOf(files).size() < files.size()) {
      throw new InputException(
          "One file is named twice, and would be overwritten. Give each output its own name.");
    }
    try (Simulation simulation =
        truth
            ? Simulation.withTruth(performance.setup(), performance.protocol(), performance.trial())
            : Simulation.of(performance.setup(), performance.protocol(), performance.trial())) {
      List<LabelColumn> labels = Gestures.column(performance.cues()).stream().toList();
      if (spikes == null) {
        RecordingOutput.write(simulation, labels, file, this::warn);
      } else if (OpenHdEmgWriter.isFileName(spikes)) {
        DecompositionTruth decomposition = DecompositionTruth.of(simulation);
        RecordingOutput.write(decomposition.recording().play(), labels, file, this::warn);
        OpenHdEmgWriter.write(
            decomposition,
            performance.setup().layout().arrays().get(0).lattice().rowSpacingMm(),
            spikes);
      } else {
        AtomicFile.write(spikes, text -> writeWithSpikes(simulation, labels, text));
      }
      out()
          .printf(
              "Wrote %s: %s of %s at %s, seed %d, trial %d.%n",
              file,
              Unit.SECOND.format(performance.protocol().seconds()),
              performance.name(),
              Unit.HERTZ.format(simulation.rateHz()),
              subject.seed,
              performance.trial());
      simulation
          .failureSeconds()
          .ifPresent(
              time ->
                  out()
                      .printf(
                          "The subject could no longer hold the target at %s.%n",
                          Unit.SECOND.format(time)));
    }
    return ExitStatus.PASSED;
  }

  private void writeWithSpikes(Simulation simulation, List<LabelColumn> labels, Writer text)
      throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text);
    csv.writeRecord("time_s", "muscle", "unit");
    simulation.listen(
        (time, muscle, unit) ->
            csv.writeRecord(Numbers.decimals(time, 3), muscle, Integer.toString(unit)));
    RecordingOutput.write(simulation, labels, file, this::warn);
    csv.flush();
  }
}
