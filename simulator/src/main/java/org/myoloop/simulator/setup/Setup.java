package org.myoloop.simulator.setup;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.Electrode;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.anatomy.MuscleAnatomy;
import org.myoloop.simulator.electrode.ElectrodeArray;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.random.RandomStream;

/**
 * A virtual subject with their electrodes, settings and history of exertion. Together with a
 * protocol and a trial number it fixes every sample. Immutable; values are in SI units.
 *
 * @param seed determines the subject's traits and every random stream
 * @param changes every departure from the defaults, in order of start time
 * @param lifts when each electrode, by name, comes off the skin
 * @param applications how many times the electrodes have been removed and reapplied
 * @param history earlier exertions and rests, oldest first
 */
@API(status = API.Status.STABLE, since = "0.1")
public record Setup(
    @API(status = API.Status.INTERNAL) LimbAnatomy limb,
    @API(status = API.Status.INTERNAL) Population population,
    long seed,
    @API(status = API.Status.INTERNAL) ElectrodeLayout layout,
    List<Change> changes,
    Map<String, Timing> lifts,
    int applications,
    List<Episode> history) {
  private static final Set<Setting> UNDONE_BY_FRESH_ELECTRODES =
      Set.of(
          Disturbance.SHIFT,
          Disturbance.SHIFT_AROUND,
          Disturbance.SHIFT_ALONG,
          Disturbance.ROTATION,
          Disturbance.AFTER);
  private static final double DAY_SECONDS = 86_400;
  private static final double DRIFT_SECONDS = 3600;

  /** A change of a setting to a value or, if it is relative, by that value. */
  public record Change(Setting setting, double value, boolean relative, Timing timing) {
    public Change {
      setting.range().check("The " + setting.label(), value);
      if (!(setting instanceof Disturbance) && !timing.equals(Timing.BEFORE)) {
        throw new InputException(
            "The %s cannot change during a trial. Leave out the time.".formatted(setting.label()));
      }
      setting.requireWholeIfCounted(value);
    }
  }

  @API(status = API.Status.INTERNAL)
  public Setup {
    changes =
        changes.stream()
            .sorted(Comparator.comparingDouble(c -> c.timing().startSeconds()))
            .toList();
    lifts = Map.copyOf(lifts);
    history = List.copyOf(history);
    for (ElectrodeArray array : layout.arrays()) {
      array.site().muscle().ifPresent(limb::muscle);
    }
    lifts.keySet().forEach(layout::channel);
  }

  /** Makes a setup whose electrodes are separate pairs. */
  public Setup(
      Joint joint,
      long seed,
      List<Electrode> electrodes,
      List<Change> changes,
      Map<String, Timing> lifts,
      int applications,
      List<Episode> history) {
    this(
        joint.limb(),
        Population.DEFAULT,
        seed,
        ElectrodeLayout.ofPairs(electrodes),
        changes,
        lifts,
        applications,
        history);
  }

  /** Returns the separate pairs. Rings and grids are not among them. */
  public List<Electrode> electrodes() {
    return layout.arrays().stream().flatMap(array -> array.asPair().stream()).toList();
  }

  /** Returns a rested, undisturbed subject with the default electrodes. */
  public static Setup of(Joint joint, long seed) {
    return of(joint.limb(), seed);
  }

  /** Returns a rested, undisturbed subject with any limb, and its default electrodes. */
  @API(status = API.Status.INTERNAL)
  public static Setup of(LimbAnatomy limb, long seed) {
    return new Setup(
        limb,
        Population.DEFAULT,
        seed,
        ElectrodeLayout.ofPairs(limb.electrodes()),
        List.of(),
        Map.of(),
        0,
        List.of());
  }

  /**
   * Returns the joint, and throws an {@link InputException} if the limb is from an anatomy file.
   */
  public Joint joint() {
    return Joint.of(limb);
  }

  /**
   * Returns the subject of the same seed from {@code people}, {@code ideal} or a population file.
   */
  public Setup withPopulation(String nameOrFile) {
    return withPopulation(Population.named(nameOrFile, Path::of));
  }

  /** Returns the subject of the same seed from another population. */
  @API(status = API.Status.INTERNAL)
  public Setup withPopulation(Population other) {
    return new Setup(limb, other, seed, layout, changes, lifts, applications, history);
  }

  /** Returns another subject of the same population, under the same conditions. */
  @API(status = API.Status.INTERNAL)
  public Setup withSeed(long other) {
    return new Setup(limb, population, other, layout, changes, lifts, applications, history);
  }

  /** Returns a parameter of the subject's population. */
  @API(status = API.Status.INTERNAL)
  public double variation(Variation variation) {
    return population.value(variation);
  }

  /**
   * Returns the limb's muscles with the sizes, places and depths that they have in this subject.
   */
  @API(status = API.Status.INTERNAL)
  public List<MuscleAnatomy> muscles() {
    return limb.muscles().stream().map(muscle -> PersonalAnatomy.of(muscle, this)).toList();
  }

  /** Returns the root of this subject's random streams. */
  @API(status = API.Status.INTERNAL)
  public RandomStream randomStream() {
    return new RandomStream(seed);
  }

  /** Returns the cues that this subject is given in one trial of a protocol. */
  public Protocol cues(Protocol protocol, int trial) {
    return protocol
        .varied(randomStream().stream("cues in trial " + trial), value(Instrument.CUE_VARIATION))
        .atComfortableEffort(this::comfortableEffort);
  }

  /**
   * Returns the share of their strength that the subject uses in a direction when they go by feel.
   */
  @API(status = API.Status.INTERNAL)
  public double comfortableEffort(AxisDirection direction) {
    double ofGesture =
        randomStream().stream("comfort in " + direction.gesture()).truncatedNormal(2);
    return value(Trait.COMFORTABLE_EFFORT)
        * Math.exp(
            variation(Variation.EFFORT_SPREAD_BETWEEN_GESTURES) * ofGesture
                + variation(Variation.EFFORT_SPREAD_BETWEEN_DAYS) * dayOffset("effort"));
  }

  /** Returns a setting's value at the start of a trial. */
  public double value(Setting setting) {
    return valueAt(setting, 0);
  }

  /** Returns a setting's value at a time in the trial. */
  public double valueAt(Setting setting, double seconds) {
    double value = baseValue(setting);
    for (Change change : changes) {
      if (change.setting() == setting) {
        double progress = change.timing().progress(seconds);
        value = (change.relative() ? value : value * (1 - progress)) + change.value() * progress;
      }
    }
    return value;
  }

  /**
   * Draws a named quantity's offset from its first-day value at the start of the current day, in
   * standard deviations. It is zero on the first day.
   */
  @API(status = API.Status.INTERNAL)
  public double dayOffset(String quantity) {
    return applications == 0
        ? 0
        : randomStream().stream("%s as day %d begins".formatted(quantity, applications))
            .truncatedNormal(2);
  }

  /**
   * Returns the progress of the slow drift in electrode position and load sharing, from 0 to 1. It
   * grows as a random walk does, and levels off over a few hours.
   */
  @API(status = API.Status.INTERNAL)
  public double driftAt(double seconds) {
    return Math.sqrt(1 - Math.exp(-valueAt(Disturbance.AFTER, seconds) / DRIFT_SECONDS));
  }

  private double baseValue(Setting setting) {
    if (setting == Disturbance.HUM) {
      return Unit.MICROVOLT.toSi(variation(Variation.HUM_MICROVOLTS));
    }
    if (setting instanceof Disturbance disturbance) {
      return disturbance.defaultValue(limb);
    }
    if (setting instanceof Instrument instrument) {
      return layout.instrument().getOrDefault(instrument, instrument.defaultValue());
    }
    return population.draw((Trait) setting, randomStream().stream(setting.key()));
  }

  /** Returns the setup with a setting changed to a value before the trial begins. */
  public Setup with(Setting setting, double value) {
    return with(setting, value, Timing.BEFORE);
  }

  /** Returns the setup with a setting that changes to a value at the given time. */
  public Setup with(Setting setting, double value, Timing timing) {
    return withChanges(append(changes, new Change(setting, value, false, timing)))
        .withLayout(layout);
  }

  /**
   * Returns the setup with a setting held constant for the whole trial, replacing any changes to
   * it.
   */
  public Setup holding(Setting setting, double value) {
    return withChanges(changes.stream().filter(change -> change.setting() != setting).toList())
        .with(setting, value);
  }

  /** Returns the setup with a relative change added to any other changes of the setting. */
  public Setup movedBy(Setting setting, double amount, Timing timing) {
    Setup moved = withChanges(append(changes, new Change(setting, amount, true, timing)));
    moved
        .breakpointValues(setting)
        .forEach(value -> setting.range().check("The whole " + setting.label(), value));
    return moved;
  }

  /** Returns a setting's value at the start, and wherever a change begins or ends. */
  DoubleStream breakpointValues(Setting setting) {
    return DoubleStream.concat(
            DoubleStream.of(0),
            changes.stream()
                .flatMapToDouble(
                    c -> DoubleStream.of(c.timing().startSeconds(), c.timing().endSeconds())))
        .map(seconds -> valueAt(setting, seconds));
  }

  private Setup withChanges(List<Change> newChanges) {
    return new Setup(limb, population, seed, layout, newChanges, lifts, applications, history);
  }

  /** Replaces the electrodes by pairs. A spacing that has been set overrides theirs. */
  public Setup withElectrodes(List<Electrode> pairs) {
    return withLayout(ElectrodeLayout.ofPairs(pairs));
  }

  /**
   * Replaces the electrodes by {@code armband}, {@code myo}, {@code grid} or those of a layout
   * file. A spacing or an instrument setting that has been set overrides the layout's own.
   */
  public Setup withArray(String nameOrFile) {
    return withLayout(ElectrodeLayout.named(nameOrFile, Path::of));
  }

  /** Replaces the layout. A spacing that has been set overrides the layout's own. */
  @API(status = API.Status.INTERNAL)
  public Setup withLayout(ElectrodeLayout newLayout) {
    boolean respaced = changes.stream().anyMatch(change -> change.setting() == Instrument.SPACING);
    ElectrodeLayout spaced =
        respaced
            ? newLayout.withSpacingMm(Unit.MILLIMETRE.fromSi(value(Instrument.SPACING)))
            : newLayout;
    return new Setup(limb, population, seed, spaced, changes, lifts, applications, history);
  }

  /** Returns the setup with other electrodes in place of these, none of them lifted. */
  public Setup withFreshElectrodes(List<Electrode> pairs) {
    return new Setup(
        limb,
        population,
        seed,
        ElectrodeLayout.ofPairs(pairs),
        changes,
        Map.of(),
        applications,
        history);
  }

  /** Returns the setup with the named electrode coming off the skin at the given time. */
  public Setup withLifted(String electrode, Timing timing) {
    Map<String, Timing> newLifts = new HashMap<>(lifts);
    newLifts.put(electrode, timing);
    return new Setup(limb, population, seed, layout, changes, newLifts, applications, history);
  }

  /**
   * Returns the setup after a trial: each setting keeps the value that it had reached, and the
   * trial joins the history, so its fatigue carries over.
   */
  public Setup afterPerforming(Protocol protocol, int trial) {
    List<Change> reached =
        changes.stream()
            .map(Change::setting)
            .distinct()
            .map(s -> new Change(s, valueAt(s, protocol.seconds()), false, Timing.BEFORE))
            .toList();
    Map<String, Timing> remainingLifts =
        lifts.keySet().stream().collect(Collectors.toMap(name -> name, name -> Timing.BEFORE));
    Episode exertion = new Episode.Exertion(rested(), protocol, trial);
    return new Setup(
        limb,
        population,
        seed,
        layout,
        reached,
        remainingLifts,
        applications,
        append(history, exertion));
  }

  /** Returns the setup after a steady effort in flexion that was not recorded. */
  public Setup tiredByHolding(Quantity effort, Quantity time) {
    if (limb.axes().stream().anyMatch(axis -> axis.kind() != Axis.Kind.HINGE)) {
      throw new InputException(
          "Flexion would leave most of the %s's muscles fresh. Name the direction of the tiring hold, as in --tire 50%%:60s:close, --vary tire-close=0..60s or: the subject holds 50 %% effort for 60 s in close"
              .formatted(limb.name()));
    }
    return tiredByHolding(effort, time, limb.direction(0, 1).label());
  }

  /** Returns the setup after a steady effort, in the named direction, that was not recorded. */
  public Setup tiredByHolding(Quantity effort, Quantity time, String direction) {
    Protocol protocol =
        Protocols.hold(limb, limb.direction(direction), effort.siAs(Unit.PERCENT, "The effort"))
            .lasting(
                Protocols.HOLD_STEADY_FROM_SECONDS
                    + new Range(0, 3600, Unit.SECOND).check("The hold", time));
    Setup steady = withoutTimedChanges().rested();
    return withHistory(append(history, new Episode.Exertion(steady, protocol, -history.size())));
  }

  /**
   * Returns the setup after a rest in which fatigue recovers but, unlike {@link #later}, nothing
   * drifts.
   */
  public Setup afterResting(double seconds) {
    return withHistory(append(history, new Episode.Rest(seconds)));
  }

  /** Returns the setup after a time away from the rig, with the electrodes left on. */
  public Setup later(double seconds) {
    return movedBy(Disturbance.AFTER, seconds, Timing.BEFORE).afterResting(seconds);
  }

  /** Returns the setup a day later, with fresh electrodes applied with a random placement error. */
  public Setup nextDay() {
    List<Change> kept =
        changes.stream()
            .filter(
                c ->
                    !UNDONE_BY_FRESH_ELECTRODES.contains(c.setting())
                        || !c.timing().equals(Timing.BEFORE))
            .toList();
    return new Setup(limb, population, seed, layout, kept, Map.of(), applications + 1, history)
        .afterResting(DAY_SECONDS);
  }

  /**
   * Returns the setup with its electrodes as they were first applied, without the error of a later
   * day.
   */
  @API(status = API.Status.INTERNAL)
  public Setup onFirstDay() {
    return new Setup(limb, population, seed, layout, changes, lifts, 0, history);
  }

  /** Returns the setup with an empty history, and so with no fatigue. */
  public Setup rested() {
    return withHistory(List.of());
  }

  /** Returns the setup without the changes and electrode lifts that happen during a trial. */
  public Setup withoutTimedChanges() {
    List<Change> steady = changes.stream().filter(c -> c.timing().equals(Timing.BEFORE)).toList();
    Map<String, Timing> remainingLifts = new HashMap<>(lifts);
    remainingLifts.values().removeIf(timing -> !timing.equals(Timing.BEFORE));
    return new Setup(limb, population, seed, layout, steady, remainingLifts, applications, history);
  }

  /**
   * Throws an {@link InputException} if a protocol is for another joint, exceeds the joint's range
   * with the added flexion or posture, or ends before a timed change is complete.
   */
  public void requireFit(Protocol protocol) {
    new ProtocolFit(this, protocol).require();
  }

  private Setup withHistory(List<Episode> episodes) {
    return new Setup(limb, population, seed, layout, changes, lifts, applications, episodes);
  }

  private static <T> List<T> append(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
