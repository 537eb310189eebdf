package org.myoloop.features.bench;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.ModelFile;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.features.verdict.Evidence;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.hil.emulation.Fault;
import org.myoloop.hil.rig.Person;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.Take;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.ChannelChoice;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.surface.SingleFibre;

/** Everything that one scenario has set up and found. Cucumber makes one for each scenario. */
public final class Bench {
  private static final Range COHORTS = new Range(1, 10_000, Unit.NONE);

  /** Serves scenarios that are run by JUnit, and not by {@code myoloop run}. */
  private static final class Usual {
    static final Workshop WORKSHOP =
        new Workshop(
            Workshop.USUAL_SEED,
            Estimators.all(),
            Workshop.USUAL_ESTIMATOR,
            Settings.USUAL,
            Equipment.usual());
  }

  private final Recordings recordings = new Recordings();
  private final List<Measurement> measurements = new ArrayList<>();
  private Optional<Workshop> workshop = Optional.empty();
  private Optional<Rig> rig = Optional.empty();
  private Optional<Joint> joint = Optional.empty();
  private Optional<String> estimator = Optional.empty();
  private Selection selection = Selection.USUAL;
  private Optional<SingleFibre> fibre = Optional.empty();
  private Optional<DriverBench> driver = Optional.empty();
  private String step = "";
  private int cohort = 1;
  private int revision;
  private int measuredRevision;
  private List<Participant> participants = List.of();

  public void use(Workshop shared) {
    workshop = Optional.of(shared);
  }

  public Workshop workshop() {
    return workshop.orElseGet(() -> Usual.WORKSHOP);
  }

  public void begin(URI feature) {
    recordings.lookBeside(feature);
  }

  /** Notes the words of the step that is about to run, which an operator may have to be told. */
  public void beginStep(String text) {
    step = text;
  }

  public Recordings recordings() {
    return recordings;
  }

  /** Sets up a rig for a virtual subject's joint or, with no joint, for recordings. */
  public void setUp(String rigName, Optional<Joint> newJoint) {
    requireNoRig();
    Rig chosen = workshop().rigs().named(rigName);
    if (chosen.kind() == (newJoint.isPresent() ? Rig.Kind.REPLAYED : Rig.Kind.SIMULATED)) {
      throw new InputException(
          newJoint.isPresent()
              ? "The replay rig plays recordings. Write: Given recordings on the \"replay\" rig"
              : "The simulated rig needs a virtual subject. Put recordings on the \"replay\" or \"serial\" rig.");
    }
    rig = Optional.of(chosen);
    joint = newJoint;
    chosen.person().ifPresent(Person::begin);
  }

  /** Sets up a test of a driver, in place of a rig. */
  public void setUp(DriverBench test) {
    requireNoRig();
    driver = Optional.of(test);
    revision++;
  }

  private void requireNoRig() {
    if (rig.isPresent() || driver.isPresent()) {
      throw new InputException(
          "A scenario has one rig or one driver. Write another scenario for the second.");
    }
  }

  public boolean testsDriver() {
    return driver.isPresent();
  }

  public DriverBench driver() {
    return driver.orElseThrow(
        () ->
            new InputException(
                "This is about a driver, and there is none. Begin with: Given the \"cyton\" driver"));
  }

  public void changeDriver(Consumer<DriverBench> change) {
    revision++;
    change.accept(driver());
  }

  public void addFault(Fault fault) {
    if (testsDriver()) {
      changeDriver(test -> test.add(fault));
    } else {
      each(participant -> participant.add(fault));
    }
  }

  /** Changes what every subject is like, or what is stuck to them. */
  public void change(UnaryOperator<Setup> change) {
    each(participant -> participant.change(change, step));
  }

  public boolean isForRecordings() {
    return participants().size() == 1 && joint.isEmpty();
  }

  public void enrol(int subjects) {
    if (!participants.isEmpty()) {
      throw new InputException(
          "The subjects are already at work. Move the cohort to the top of the scenario.");
    }
    cohort = (int) COHORTS.check("The size of the cohort", subjects);
  }

  /** Returns the subjects. Their seeds count up from the run's. */
  public List<Participant> participants() {
    if (participants.isEmpty()) {
      Rig chosen =
          rig.orElseThrow(
              () ->
                  new InputException(
                      "There is no rig yet. Begin with: Given a wrist on the \"simulated\" rig"));
      if ((joint.isEmpty() || chosen.person().isPresent()) && cohort > 1) {
        throw new InputException(
            "A cohort is of virtual subjects, so it cannot go with recordings or a person. Remove one or the other.");
      }
      participants =
          IntStream.range(0, cohort)
              .mapToObj(i -> new Participant(workshop(), chosen, joint, workshop().seed() + i))
              .toList();
    }
    return participants;
  }

  /** Works on every subject, on all cores, and returns the results in the order of their seeds. */
  public <T> List<T> map(Function<Participant, T> work) {
    return atWork().map(work).toList();
  }

  private Stream<Participant> atWork() {
    return participants().get(0).rig().isExclusive()
        ? participants().stream()
        : participants().parallelStream();
  }

  /** Changes every subject, on all cores. */
  public void each(Consumer<Participant> work) {
    revision++;
    atWork().forEach(work);
  }

  public void chooseEmg(List<String> names) {
    choose(choice -> choice.withEmg(names), new Selection(names, selection.target()));
  }

  public void chooseTarget(String name) {
    choose(choice -> choice.withTarget(name), new Selection(selection.emg(), Optional.of(name)));
  }

  /**
   * A file's columns are chosen as it is read; a virtual subject's, as the estimator is trained.
   */
  private void choose(UnaryOperator<ChannelChoice> ofFiles, Selection ofSubjects) {
    if (estimator.isPresent()) {
      throw new InputException(
          "The estimator is already trained. Move this step above the training.");
    }
    if (isForRecordings()) {
      recordings.choose(ofFiles);
    } else {
      selection = ofSubjects;
    }
  }

  public void train(Estimator chosen, Settings settings, Function<Participant, List<Take>> takes) {
    judge(chosen);
    each(participant -> participant.train(chosen, settings, takes.apply(participant), selection));
  }

  public void load(String name) {
    Trained model = workshop().load(recordings.find(name));
    judge(model.estimator());
    each(participant -> participant.adopt(model, List.of()));
  }

  public void save(String name) {
    if (participants().size() > 1) {
      throw new InputException(
          "A cohort has a model for each subject. Save from a scenario with one subject.");
    }
    ModelFile.write(participants().get(0).trained(), recordings.place(name));
  }

  private void judge(Estimator chosen) {
    if (estimator.filter(name -> !name.equals(chosen.name())).isPresent()) {
      throw new InputException(
          "A scenario judges one estimator. Write another scenario for %s."
              .formatted(chosen.name()));
    }
    estimator = Optional.of(chosen.name());
  }

  /** Counts the changes so far, so that two measurements can be told to be of the same thing. */
  public int revision() {
    return revision;
  }

  public void mount(SingleFibre newFibre) {
    fibre = Optional.of(newFibre);
    revision++;
  }

  public SingleFibre fibre() {
    return fibre.orElseThrow(
        () -> new InputException("There is no fibre yet. Begin with: Given a fibre …"));
  }

  public void add(Measurement measurement) {
    measurements.add(measurement);
    measuredRevision = revision;
  }

  public Evidence evidence() {
    Optional<Participant> first = participants.stream().findFirst();
    return new Evidence(
        estimator,
        first
            .map(Participant::rig)
            .or(() -> rig)
            .map(
                r ->
                    new Evidence.RigUsed(
                        r.name(),
                        r.kind().label(),
                        r.description(),
                        first.map(Participant::identity).orElse("")))
            .or(() -> driver.map(DriverBench::rigUsed)),
        participants.size(),
        measurements,
        revision == measuredRevision,
        first.map(Participant::plots).orElse(List.of()),
        first.flatMap(Participant::lastConfusion),
        Stream.of(
                recordings.notes().stream(),
                first.stream().flatMap(Participant::notes),
                driver.stream().flatMap(DriverBench::notes))
            .flatMap(notes -> notes)
            .toList());
  }
}
