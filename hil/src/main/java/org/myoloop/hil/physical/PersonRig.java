package org.myoloop.hil.physical;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.rig.SteeredTrial;
import org.myoloop.hil.rig.Steering;
import org.myoloop.hil.rig.Subject;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.sitting.Sitting;
import org.myoloop.hil.sitting.SittingChoice;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.setup.Setup;

/**
 * A person at physical devices. Each trial is performed once and saved, and then serves every
 * scenario that asks for it.
 */
public final class PersonRig implements Rig {
  private final LiveTrials live;
  private final Sitting sitting;
  private final SittingTrials performed;
  private final RehearsedTrials rehearsed;
  private final PersonTrials trials;

  private PersonRig(
      LiveTrials live,
      Sitting sitting,
      SittingTrials performed,
      RehearsedTrials rehearsed,
      PersonTrials trials) {
    this.live = live;
    this.sitting = sitting;
    this.performed = performed;
    this.rehearsed = rehearsed;
    this.trials = trials;
  }

  static PersonRig of(LiveTrials live, SittingChoice choice) {
    Sitting sitting =
        Sitting.open(
            choice,
            live.ports().file(),
            live.ports().description(),
            live.signature(),
            folder ->
                live.operator().resumes("The sitting in %s was interrupted".formatted(folder)));
    live.prompts().resume(sitting.changesInForce(), sitting::setChangesInForce);
    SittingTrials performed = new SittingTrials(live, sitting);
    return new PersonRig(
        live, sitting, performed, new RehearsedTrials(live, sitting, performed), performed);
  }

  /**
   * Returns the same rig with a virtual subject in the person's place, to learn what a run needs
   * before anyone performs.
   */
  public Rig rehearsal() {
    return new PersonRig(live, sitting, performed, rehearsed, rehearsed);
  }

  /** Returns the trials that the rehearsal was asked for since the last call. */
  public List<PlannedTrial> takeRehearsedTrials() {
    return rehearsed.takeRequests();
  }

  /** Returns the files of the trials that were used. */
  public List<Path> trialFiles() {
    return performed.filesUsed();
  }

  /**
   * Ends the sitting, unless a trial was cut short. Returns what the operator should know, if
   * anyone performed.
   */
  public Optional<String> endSitting() {
    if (!performed.wasCutShort()) {
      sitting.end();
    }
    if (sitting.attempts().isEmpty() || !sitting.mayPerform()) {
      return Optional.empty();
    }
    return Optional.of(
        "The trials are in %s. %s"
            .formatted(
                sitting.folder(),
                performed.wasCutShort()
                    ? "The same command resumes the sitting."
                    : performed.hasSpoiltTrials()
                        ? "To repeat only the spoilt ones, add --sitting with that folder."
                        : "To run again from them, give --sitting with that folder in place of --rig."));
  }

  @Override
  public String name() {
    return RigRegistry.SERIAL;
  }

  @Override
  public Kind kind() {
    return Kind.OUTSIDE_PORT;
  }

  @Override
  public String description() {
    return "a person at "
        + sitting.rigDescription()
        + (sitting.mayPerform() ? "" : "; run again from the saved trials");
  }

  @Override
  public boolean preservesSignals() {
    return false;
  }

  @Override
  public boolean isExclusive() {
    return true;
  }

  @Override
  public boolean hasPerson() {
    return true;
  }

  @Override
  public List<Subject> performers(List<Setup> setups) {
    if (setups.size() > 1) {
      throw new InputException(
          "A cohort is of virtual subjects, so it cannot go with a person. Remove one or the other.");
    }
    return List.of(new HumanSubject(setups.get(0), List.of()));
  }

  @Override
  public AcquiredTrial record(TrialSource source) {
    return record(source, Optional.empty());
  }

  @Override
  public AcquiredTrial record(TrialSource source, Optional<Trained> shown) {
    return trials.get(TrialRequest.of(performance(source), shown));
  }

  @Override
  public AcquiredTrial recordToExhaustion(TrialSource.Performance source) {
    return trials.get(new TrialRequest(source, true, Optional.empty(), Optional.empty()));
  }

  @Override
  public SteeredTrial steer(TrialSource.Performance trial, Steering steering) {
    TrialRequest request = new TrialRequest(trial, false, Optional.empty(), Optional.of(steering));
    return new SteeredTrial(trial, trials.get(request), trials.steeringLog(request));
  }

  @Override
  public HostWatched<StreamLatency> timeLink(TrialSource source, Trained model) {
    return trials.linkDuring(performance(source), model);
  }

  private static TrialSource.Performance performance(TrialSource source) {
    if (source instanceof TrialSource.Performance performance) {
      return performance;
    }
    throw new InputException(
        "A recording cannot be played through a person. Put it on the \"replay\" rig.");
  }
}
