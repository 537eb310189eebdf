package org.myoloop.hil.rig;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.emulation.VirtualDevice;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.wiring.GapFillingAcquisition;
import org.myoloop.signals.Recording;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.cache.LruCache;
import org.myoloop.signals.format.SignalFlaw;
import org.myoloop.signals.format.SignalQuality;

/**
 * An emulated device, read by its real driver.
 *
 * <p>A whole trial goes through a pseudo-terminal in lock-step where the device can do that and the
 * link has no fault. Otherwise it is paced by a virtual clock, so that its losses repeat exactly
 * and it need not take its real time. Delays are always timed through a pseudo-terminal on the wall
 * clock.
 *
 * @param baud zero for a device on native USB
 */
record EmulatedRig(
    String name, Device device, int baud, List<LinkFault> faults, long seed, SharedResources shared)
    implements Rig {
  /** The signals go on for this long after a trial, so that a paced stream never ends early. */
  private static final double PADDING_SECONDS = 2;

  /** What the emulated rigs of a run share. */
  record SharedResources(
      Function<TrialSource, Recording> signals,
      CaptureDirectory captures,
      Function<VirtualDevice, EmulatorConnection> wallClock,
      AtomicReference<String> linkDescription,
      LruCache<DeliveryKey, AcquiredTrial> delivered) {}

  /** A trial on the rig of this name. */
  record DeliveryKey(String rig, TrialSource trial) {}

  @Override
  public Kind kind() {
    return Kind.EMULATED;
  }

  @Override
  public String description() {
    return "an emulated %s device, %s%s"
        .formatted(
            device.spec(),
            isInLockStep() ? "" : "with trials in memory on a virtual clock, and any delays timed ",
            shared.linkDescription().get());
  }

  private boolean isInLockStep() {
    return faults.isEmpty() && device.inLockStep().isPresent();
  }

  @Override
  public boolean preservesSignals() {
    return device.inLockStep().isPresent();
  }

  @Override
  public Rig withFault(LinkFault fault, long newSeed) {
    return new EmulatedRig(
        name,
        device,
        baud,
        Stream.concat(faults.stream(), Stream.of(fault)).toList(),
        newSeed,
        shared);
  }

  /**
   * Lock-step delivers the same samples each time, so scenarios share them, unless each wants a
   * capture.
   */
  @Override
  public AcquiredTrial record(TrialSource trial) {
    return isInLockStep() && shared.captures().equals(CaptureDirectory.NONE)
        ? shared.delivered().get(new DeliveryKey(name, trial), () -> deliver(trial))
        : deliver(trial);
  }

  private AcquiredTrial deliver(TrialSource trial) {
    Recording signals = shared.signals().apply(trial);
    WiredDevice wired =
        WiredDevice.of(
            trial, signals.channels(), isInLockStep() ? device.inLockStep().orElseThrow() : device);
    VirtualDevice virtual = powerOn(wired, signals, signals.seconds());
    try (EmulatorConnection connection =
        isInLockStep() ? onWallClock(virtual) : EmulatorConnection.onVirtualClock(virtual)) {
      AcquiredTrial acquired = AcquiredTrial.of(connect(wired, connection), signals.seconds());
      virtual.requireAllFaultsTriggered();
      requireSoundInputs(acquired);
      return acquired;
    }
  }

  /** A staged fault of an electrode or a sensor spoils the trial, as it would on a bench. */
  private void requireSoundInputs(AcquiredTrial trial) {
    if (faults.stream().anyMatch(fault -> fault.kind().isOfInput())) {
      List<SignalFlaw> flaws =
          SignalQuality.flaws(trial.recording()).stream().filter(SignalFlaw::isSevere).toList();
      if (!flaws.isEmpty()) {
        throw new RigException(
            "The trial is spoilt. " + String.join(" ", SignalFlaw.warnings(flaws)));
      }
    }
  }

  /** The device runs the subject as it samples, since each command changes what follows. */
  @Override
  public AcquiredTrial recordInLoop(TrialSource.Performance trial, Plant plant, ClosedLoop loop) {
    if (!preservesSignals()) {
      return Rig.super.recordInLoop(trial, plant, loop);
    }
    SampleSource subject = plant.signals();
    WiredDevice wired =
        WiredDevice.of(
            trial, subject.channels(), isInLockStep() ? device.inLockStep().orElseThrow() : device);
    Feed feed =
        wired.wiring().feed(() -> subject, wired.device().inputs()).driving(plant.commands());
    VirtualDevice virtual = new VirtualDevice(wired.device(), feed, baud, faults, seed);
    AcquiredTrial acquired;
    try (EmulatorConnection connection =
        isInLockStep() ? onWallClock(virtual) : EmulatorConnection.onVirtualClock(virtual)) {
      acquired = AcquiredTrial.of(loop.over(connect(wired, connection)), Double.POSITIVE_INFINITY);
    }
    virtual.requireAllFaultsTriggered();
    requireSoundInputs(acquired);
    return acquired;
  }

  /** The stream lasts until well after any timed fault, which would otherwise go unseen. */
  @Override
  public StreamLatency measureLatency(TrialSource trial, Trained model) {
    Recording signals = shared.signals().apply(trial);
    WiredDevice wired = WiredDevice.of(trial, signals.channels(), device);
    double seconds =
        TIMED_STREAM_SECONDS + faults.stream().mapToDouble(LinkFault::endSeconds).max().orElse(0);
    try (EmulatorConnection connection = onWallClock(powerOn(wired, signals, seconds));
        Acquisition acquisition = new GapFillingAcquisition(connect(wired, connection))) {
      StreamLatency delays = StreamLatency.measure(acquisition, model::start, seconds);
      if (!delays.isAbsolute()
          && faults.stream().anyMatch(fault -> fault.kind() == LinkFault.Kind.DELAY)) {
        throw new RigException(
            "A %s has no clock, so the delay that was put on its link cannot be seen. Time it on the \"serial\" rig."
                .formatted(device.name()));
      }
      return delays;
    }
  }

  private EmulatorConnection onWallClock(VirtualDevice virtual) {
    EmulatorConnection connection = shared.wallClock().apply(virtual);
    shared.linkDescription().set(connection.description());
    return connection;
  }

  /** The signals are simulated beforehand, so that simulation does not count as link delay. */
  private VirtualDevice powerOn(WiredDevice wired, Recording signals, double seconds) {
    int frames = signals.framesIn(seconds + PADDING_SECONDS);
    Recording lasting =
        Recording.of(
            signals.channels(),
            IntStream.range(0, signals.channels().size())
                .mapToObj(
                    c ->
                        IntStream.range(0, frames)
                            .mapToDouble(n -> signals.get(Math.min(n, signals.frames() - 1), c))
                            .toArray())
                .toList());
    return wired.powerOn(lasting::play, baud, faults, seed);
  }

  private Acquisition connect(WiredDevice wired, EmulatorConnection connection) {
    Acquisition driver =
        wired
            .device()
            .connect(shared.captures().capture(connection.open(device.baud()), wired.device()));
    return wired.wiring().restrictedTo(driver.channels()).read(driver);
  }
}
