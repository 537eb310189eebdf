package org.myoloop.hil.physical;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Timed;
import org.myoloop.hil.latency.HostStalls;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.Steering;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.sitting.SavedSteering;
import org.myoloop.hil.sitting.SavedTrial;
import org.myoloop.hil.sitting.TrialSamples;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.Sha256;
import org.myoloop.signals.file.TextFiles;
import org.myoloop.signals.format.LabelColumn;
import org.myoloop.signals.format.SignalFlaw;
import org.myoloop.signals.format.SignalQuality;
import org.myoloop.simulator.protocol.Gestures;
import org.myoloop.simulator.protocol.Phase;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.steering.TargetTask;

/** Has a person perform trials at a rig's devices, and saves each as it goes. Not thread-safe. */
final class LiveTrials {
  private static final double MAX_LOSS_EVER_ALLOWED = 0.5;

  /** Signals that the operator cut a trial short from the live view. */
  static final class CutShortException extends RigException {
    private static final long serialVersionUID = 1L;

    final LiveView.Request request;

    CutShortException(LiveView.Request request) {
      super("The operator stopped the sitting.");
      this.request = request;
    }
  }

  private final RigPortOpener ports;
  private final Map<String, Quantity> strengths;
  private final OptionalDouble actuatorNm;
  private final HumanOperator operator;
  private final OperatorPrompts prompts;

  LiveTrials(
      RigPortOpener ports,
      Map<String, Quantity> strengths,
      OptionalDouble actuatorNm,
      HumanOperator operator) {
    this.ports = ports;
    this.strengths = strengths;
    this.actuatorNm = actuatorNm;
    this.operator = operator;
    this.prompts = new OperatorPrompts(operator);
  }

  RigPortOpener ports() {
    return ports;
  }

  OperatorPrompts prompts() {
    return prompts;
  }

  HumanOperator operator() {
    return operator;
  }

  /** Returns what in the rig file decides the meaning of a trial's samples and cues. */
  List<String> signature() {
    return Stream.concat(
            ports.entries().stream().flatMap(RigPortConfig::signature),
            strengths.entrySet().stream()
                .map(way -> "%s strength %s".formatted(way.getKey(), way.getValue()))
                .sorted())
        .toList();
  }

  /** Refuses a trial that is not allowed. */
  void requirePerformable(TrialRequest request) {
    TrialSource.Performance trial = request.trial();
    if (request.steering().isPresent() && operator.view() == LiveView.NONE) {
      throw new TrialRefusedException("A person steers a cursor on the live page. Add --watch.");
    }
    if (request.untilFailure()) {
      prompts.requireArmed("A hold to exhaustion");
    }
    commands(trial.setup());
    trial.setup().requireFit(trial.protocol());
    prompts.requireAllowed(trial);
  }

  /** Refuses a trial that a rig with these channels cannot cue. */
  void requireCueable(TrialSource.Performance trial, List<Channel> channels) {
    PersonCues.of(trial.cues(), channels, strengths);
  }

  /**
   * Makes one attempt at a trial. A trial that ends but is spoilt is returned with its faults.
   *
   * @param file gives the file for the samples, once the person is ready
   * @throws RigException if it does not reach its end
   */
  SavedTrial attempt(TrialRequest request, Supplier<Path> file, Supplier<Instant> clock) {
    TrialSource.Performance trial = request.trial();
    requireNotStopped();
    List<String> remarks = new ArrayList<>(prompts.bringAbout(trial.conditions()));
    boolean isReady = operator.awaitReady("Get the subject ready for " + trial.name());
    requireNotStopped();
    if (!isReady) {
      throw new RigException("The operator did not confirm that the subject is ready.");
    }
    Path samples = file.get();
    Instant began = clock.get();
    List<MeteredAcquisition> meters = new ArrayList<>();
    Acquisition joined = ports.connectAll(first -> metered(first, meters));
    Acquisition signals = ports.entries().size() > 1 ? metered(joined, meters) : joined;
    PersonCues cues;
    try {
      cues = PersonCues.of(trial.cues(), signals.channels(), strengths);
    } catch (RuntimeException e) {
      signals.close();
      throw e;
    }
    CuedAcquisition cued =
        new CuedAcquisition(
            signals,
            cues,
            trial.protocol(),
            commands(trial.setup()),
            request.untilFailure(),
            operator);
    Optional<TargetTask> task = request.beginTask();
    HostStalls stalls =
        stream(
            task.map(begun -> withCursor(cued, begun, request.steering().orElseThrow()))
                .orElse(cued),
            cues,
            request.shown(),
            samples);
    prompts.notePerformed(trial);

    remarks.addAll(signals.notes());
    if (task.isEmpty() && trial.protocol().phases().stream().anyMatch(Phase::byFeel)) {
      remarks.add(
          "It was performed by feel, so nothing checked that the subject made the cued gestures.");
    }
    Recording recording = TrialSamples.read(samples, signals.channels());
    Map<Boolean, List<SignalFlaw>> flaws =
        SignalQuality.flaws(recording).stream()
            .filter(
                flaw ->
                    flaw.kind() != SignalFlaw.Kind.FLAT
                        || flaw.isSevere()
                        || cued.wasWorked(flaw.channel()))
            .collect(Collectors.partitioningBy(flaw -> spoils(flaw, trial.setup())));
    remarks.addAll(SignalFlaw.warnings(flaws.getOrDefault(false, List.of())));
    AcquiredTrial bridged = AcquiredTrial.bridging(recording, "");
    double lostShare = bridged.lostShare();
    if (lostShare > AcquiredTrial.DEFAULT_LOSS_ALLOWED) {
      remarks.add(
          "It lost %s of its samples, which is more than a scenario allows by default. Repeat it now, or later with --repeat."
              .formatted(Unit.PERCENT.format(lostShare)));
    }
    return new SavedTrial(
        SavedTrial.FORMAT_VERSION,
        Sha256.of(samples),
        request.key(),
        began.truncatedTo(ChronoUnit.SECONDS).toString(),
        signals.identity(),
        signals.rateHz(),
        signals.channels().stream().map(SavedTrial.Column::of).toList(),
        faults(flaws.getOrDefault(true, List.of()), recording, cued),
        remarks,
        cued.ignoredCues(),
        meters.stream().flatMap(meter -> meter.timing(stalls).stream()).toList(),
        task
            .map(
                over ->
                    SavedSteering.of(
                        over.log(), request.steering().orElseThrow().loop(), bridged.recording()))
            .stream()
            .toList());
  }

  private Acquisition withCursor(Acquisition signals, TargetTask task, Steering steering) {
    return steering
        .loop()
        .over(new CursorAcquisition(signals, task, steering.protocol(), operator.view()));
  }

  private void requireNotStopped() {
    if (operator.view().request().equals(Optional.of(LiveView.Request.STOP))) {
      throw new CutShortException(LiveView.Request.STOP);
    }
  }

  private static Acquisition metered(Acquisition stream, List<MeteredAcquisition> meters) {
    meters.add(new MeteredAcquisition(stream));
    return meters.get(meters.size() - 1);
  }

  /** Writes the stream to its end, closes it, and returns the stalls of the host meanwhile. */
  private HostStalls stream(Acquisition cued, PersonCues cues, Optional<Trained> shown, Path file) {
    DoubleFunction<LiveView.Cue> targets = cues.overTime();
    DoubleFunction<LiveView.Cue> texts = cues.overTime();
    Map<String, Unit> units =
        cued.channels().stream().collect(Collectors.toMap(Channel::name, Channel::displayUnit));
    List<LabelColumn> labels =
        Stream.concat(
                Stream.of(
                    new LabelColumn("cue", List.of(), seconds -> texts.apply(seconds).text())),
                Gestures.column(cues.protocol()).stream())
            .toList();
    WatchedAcquisition watched =
        new WatchedAcquisition(
            cued, operator.view(), cues.protocol().name(), cues.timeline(), shown);
    Timed kept = new Timed(watched, Double.POSITIVE_INFINITY);
    HostStalls stalls;
    try (kept) {
      stalls =
          HostWatched.once(
                  () -> {
                    TrialSamples.write(
                        kept,
                        seconds -> {
                          LiveView.Cue cue = targets.apply(seconds);
                          return units.getOrDefault(cue.channel(), Unit.NONE).fromSi(cue.target());
                        },
                        labels,
                        file);
                    return file;
                  })
              .stalls();
    }
    kept.throwAnyFault();
    if (watched.endedBy().isPresent()) {
      throw new CutShortException(watched.endedBy().get());
    }
    return stalls;
  }

  /** An electrode that the scenario has lifted is meant to be bad. */
  private boolean spoils(SignalFlaw flaw, Setup setup) {
    return (flaw.isSevere() || flaw.kind() == SignalFlaw.Kind.FLAT)
        && !ports.allows(flaw)
        && setup.lifts().keySet().stream().noneMatch(site -> flaw.channel().equals("emg_" + site));
  }

  /**
   * The person is blamed only if the sensors and the link are sound, since a fault in those also
   * looks like not following.
   */
  private static List<String> faults(
      List<SignalFlaw> flaws, Recording recording, CuedAcquisition cued) {
    List<String> faults = new ArrayList<>(SignalFlaw.warnings(flaws));
    faults.addAll(cued.health().doubts());
    AcquiredTrial.bridging(recording, "")
        .excessiveLoss(MAX_LOSS_EVER_ALLOWED)
        .ifPresent(faults::add);
    return faults.isEmpty() ? cued.notFollowed().stream().toList() : faults;
  }

  /** Returns the actuator's share of its full torque against time; NaN if it is not in use. */
  private DoubleUnaryOperator commands(Setup setup) {
    List<Setup.Change> changes =
        setup.changes().stream()
            .filter(change -> change.setting() == Disturbance.ACTUATOR)
            .toList();
    if (changes.isEmpty()) {
      return seconds -> Double.NaN;
    }
    prompts.requireArmed("An actuator");
    double limitNm =
        actuatorNm.orElseThrow(
            () ->
                new InputException(
                    "The rig file has no actuator. Give its greatest torque, as in actuator = \"4 Nm\"."));
    changes.forEach(
        change ->
            new Range(-limitNm, limitNm, Unit.NEWTON_METRE)
                .check("The actuator's torque", change.value()));
    return seconds -> setup.valueAt(Disturbance.ACTUATOR, seconds) / limitNm;
  }

  /** Has one trial performed into a file, outside any sitting, and returns how it went. */
  SavedTrial recordInto(TrialSource.Performance trial, Path file) {
    TrialRequest request = TrialRequest.of(trial, Optional.empty());
    requirePerformable(request);
    while (true) {
      try {
        SavedTrial saved = attempt(request, () -> vacated(file), Clock.systemUTC()::instant);
        saved.writeBeside(file);
        if (!operator.wantsRepeat(saved.outcome(file))) {
          return saved;
        }
      } catch (CutShortException e) {
        if (e.request == LiveView.Request.STOP) {
          throw e;
        }
      }
    }
  }

  /** Moves a finished trial of this name aside, since a person's trial cannot be made again. */
  private Path vacated(Path file) {
    if (Files.exists(file) && Files.exists(SavedTrial.besides(file))) {
      String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.csv$", "");
      Path kept =
          IntStream.iterate(1, n -> n + 1)
              .mapToObj(n -> file.resolveSibling("%s.earlier-%s.csv".formatted(stem, n)))
              .filter(path -> !Files.exists(path))
              .findFirst()
              .orElseThrow();
      try {
        Files.move(file, kept);
        Files.move(
            SavedTrial.besides(file),
            SavedTrial.besides(kept),
            StandardCopyOption.REPLACE_EXISTING);
      } catch (IOException e) {
        throw TextFiles.accessError("move", file, e);
      }
      operator.tell("The earlier trial of that name is now %s.".formatted(kept));
    }
    return file;
  }
}
