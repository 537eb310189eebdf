package org.myoloop.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.myoloop.features.runner.RunOptions;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.features.verdict.Verdict;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.RealTimeEmulation;
import org.myoloop.hil.link.Pty;
import org.myoloop.hil.physical.HumanOperator;
import org.myoloop.hil.physical.RigFile;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.rig.WiredDevice;
import org.myoloop.hil.sitting.SittingChoice;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.file.AtomicFile;
import org.myoloop.signals.file.TextFiles;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.assessment.SubjectMeasurements;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Population;
import org.myoloop.simulator.setup.Setup;

/** An emulator on a pty stands in for the board, and for the person with their devices. */
class PhysicalRigsTest {
  private static final String RIG = "a wrist on the \"serial\" rig";
  private static final String HOLD = "\"wrist-hold\" for 3 s";
  private static final double STRENGTH_NM =
      Math.rint(
          new SubjectMeasurements(Setup.of(Joint.WRIST, 7))
              .strengthNm(Joint.WRIST.limb().direction("flexion")));
  private static final String PERSON =
      "subject = \"person\"\nactuator = \"4 Nm\"\n[strength]\nflexion = \""
          + STRENGTH_NM
          + " Nm\"\nextension = \"6 Nm\"";

  @TempDir Path folder;

  private final List<String> asked = new ArrayList<>();
  private final List<HumanOperator.Display> shown = new ArrayList<>();
  private final AtomicInteger trial = new AtomicInteger();
  private boolean present = true;
  private boolean armed;
  private boolean confirms = true;
  private int trialStep = 1;

  private final class ScriptedOperator implements HumanOperator {
    @Override
    public boolean isPresent() {
      return present;
    }

    @Override
    public boolean isArmed() {
      return armed;
    }

    @Override
    public boolean confirm(String instruction) {
      asked.add(instruction);
      return confirms;
    }

    @Override
    public void show(Display display) {
      shown.add(display);
    }

    @Override
    public void endTrial() {}
  }

  /** The devices are asked for frames in lock-step where that spares a wait. */
  private ScenarioResult run(String who, String pace, String... steps) {
    TrialSource.Performance source =
        new TrialSource.Performance(
            Setup.of(Joint.WRIST, 7), Protocols.WRIST_HOLD.atDefaultEffort(), 0);
    WiredDevice wired = WiredDevice.of(source, source.open().channels(), Device.parse("loop"));
    AtomicReference<String> path = new AtomicReference<>();
    RealTimeEmulation.Listener listener =
        new RealTimeEmulation.Listener() {
          @Override
          public void plugged(String name) {
            path.set(name);
          }
        };
    Supplier<SampleSource> trials =
        () ->
            new TrialSource.Performance(
                    source.setup(), source.protocol(), trial.addAndGet(trialStep))
                .open();
    RealTimeEmulation emulation =
        new RealTimeEmulation(wired.powerOn(trials, 0, List.of(), 1), Pty::open, listener);
    try (emulation;
        RigRegistry rigs = new RigRegistry()) {
      assumeTrue(path.get() != null, "this system has no pseudo-terminals");
      Path file = folder.resolve("rig.toml");
      AtomicFile.write(
          file,
          out ->
              out.write(
                  "format_version = 1\n%s\n[[ports]]\ndevice = \"loop\"\npath = \"%s\"\nsettings = { pace = \"%s\" }"
                      .formatted(who, path.get(), pace)));
      rigs.replace(
          RigFile.open(
              file,
              rigs::signals,
              new ScriptedOperator(),
              CaptureDirectory.in(folder),
              SittingChoice.under(folder.resolve("sittings" + trial.get()))));
      return Scenarios.run(
          new RunOptions(
              rigs,
              Device.all(),
              false,
              Optional.empty(),
              CaptureDirectory.NONE,
              OptionalInt.empty(),
              Population.DEFAULT),
          folder,
          steps);
    }
  }

  private ScenarioResult withPerson(String disturbance, String performance) {
    return run(
        PERSON,
        "lock-step",
        RIG,
        "the \"ols\" estimator trained on " + HOLD,
        disturbance,
        "the subject performs " + performance,
        "the R² is at least 0.7");
  }

  @Test
  void aPersonIsCuedAndTheOperatorIsAskedToDisturbThem() {
    ScenarioResult result = withPerson("the electrodes shift 5 mm across the fibres", HOLD);

    assertThat(result.reasons()).isEmpty();
    assertThat(asked).contains("See to it that the electrodes shift 5 mm across the fibres");
    assertThat(result.evidence().notes())
        .anyMatch(note -> note.startsWith("The operator confirmed"));
    assertThat(shown)
        .anyMatch(
            d ->
                d.cue().startsWith("flexion 30 %")
                    && Math.abs(d.target() - 0.3 * STRENGTH_NM) < 1e-9
                    && d.measured() > 1);
  }

  @Test
  void aDisturbanceThatNobodyMadeIsNoEvidence() {
    present = false;
    assertInconclusive(withPerson("one hour passes", HOLD), "no terminal");
    present = true;
    confirms = false;
    assertInconclusive(withPerson("one hour passes", HOLD), "did not confirm");
  }

  @Test
  void aTrialThatIsNotTheProtocolOrThatRepeatsAnotherIsNoEvidence() {
    assertInconclusive(
        withPerson("one hour passes", "\"wrist-hold\" in extension for 3 s"), "did not follow");
    assertInconclusive(
        withPerson("one hour passes", "\"wrist-hold\" at 80 % effort for 3 s"), "did not follow");
    trialStep = 0;
    assertInconclusive(withPerson("one hour passes", HOLD), "repeats an earlier one");
  }

  @Test
  void whatCouldHurtNeedsArming() throws IOException {
    assertInconclusive(withPerson("the actuator is set to 2 Nm", HOLD), "--arm");
    assertInconclusive(withPerson("one hour passes", "\"wrist-hold\" until exhausted"), "--arm");
    assertInconclusive(withPerson("the subject holds 100 % effort for 60 s", HOLD), "--arm");
    assertThat(captures()).doesNotContainPattern("> 00..08");

    armed = true;
    assertThat(withPerson("the actuator is set to 2 Nm", HOLD).reasons()).isEmpty();
    assertThat(captures())
        .as("ACTUATE at half of full scale, stuffed")
        .containsPattern("> 000208..40");
    assertInconclusive(withPerson("the actuator is set to 5 Nm", HOLD), "from -4 N·m to 4 N·m");
  }

  @Test
  void nothingHiddenIsMeasuredOnAPerson() {
    assertInconclusive(
        run(PERSON, "lock-step", RIG, "the flexion strength is at least 1 Nm"),
        "needs a virtual subject");
  }

  @Test
  void aBoardInTheLoopRunsAnUnchangedScenario() {
    ScenarioResult result =
        run(
            "subject = \"virtual\"",
            "clock",
            RIG,
            "the \"ols\" estimator trained on \"wrist-ramps\"",
            "the electrodes shift 2 mm across the fibres",
            "the subject performs \"wrist-ramps\"",
            "the R² is at least 0.9",
            "the end-to-end latency is at most 1 s");

    assertThat(result.reasons()).isEmpty();
    assertThat(result.evidence().rig().orElseThrow().kind()).isEqualTo("outside port");
    assertThat(asked).isEmpty();
  }

  private String captures() throws IOException {
    StringBuilder all = new StringBuilder();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.capture")) {
      files.forEach(
          file ->
              all.append(
                  TextFiles.read(file)
                      .lines()
                      .filter(line -> line.contains(">"))
                      .collect(Collectors.joining("\n"))));
    }
    return all.toString();
  }

  private static void assertInconclusive(ScenarioResult result, String reason) {
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(String.join(" ", result.reasons())).contains(reason);
  }

  @Test
  void aStagedFaultOfAnElectrodeSpoilsAnEmulatedTrialToo() {
    assertInconclusive(
        Scenarios.run(
            folder,
            RIG,
            "the \"ols\" estimator trained on " + HOLD,
            "the link has the fault \"flat=1\"",
            "the subject performs " + HOLD,
            "the R² is at least 0.7"),
        "Flat: emg_ECRL");
  }

  @Test
  void itSpoilsATrialInAClosedLoopAsWell() {
    assertInconclusive(
        Scenarios.run(
            folder,
            RIG,
            "the \"ols\" estimator trained on " + HOLD,
            "the exoskeleton adds 50 % of the estimate",
            "the link has the fault \"flat=1\"",
            "the subject performs " + HOLD,
            "the oscillation is at most 50 %"),
        "Flat: emg_ECRL");
  }

  @Test
  void anEffortAtRestOrAHoldThatIsNeverReachedIsThePersonsFault() {
    assertInconclusive(
        withPerson("one hour passes", "\"wrist-hold\" at 0 % effort for 5 s"),
        "the target was steady");
    armed = true;
    shown.clear();
    assertInconclusive(
        withPerson("one hour passes", "\"wrist-hold\" at 80 % effort until exhausted"),
        "did not follow");
    assertThat(shown.get(shown.size() - 1).seconds()).isLessThan(13);
  }
}
