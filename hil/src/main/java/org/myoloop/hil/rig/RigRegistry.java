package org.myoloop.hil.rig;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.VirtualDevice;
import org.myoloop.hil.loop.LoopDevice;
import org.myoloop.signals.Names;
import org.myoloop.signals.Recording;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.cache.LruCache;

/** Chooses a rig by name. Its rigs share what has been simulated, so no trial is run twice. */
public final class RigRegistry implements AutoCloseable {
  /** The rig that a rig file stands in for. */
  public static final String SERIAL = "serial";

  private static final long CACHE_BYTES = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 4);

  private final LruCache<TrialSource, Recording> signals =
      new LruCache<>(CACHE_BYTES, RigRegistry::bytes);
  private final List<Rig> rigs = new ArrayList<>();

  public RigRegistry() {
    this(CaptureDirectory.NONE, EmulatorConnection::onWallClock);
  }

  public RigRegistry(
      CaptureDirectory captures, Function<VirtualDevice, EmulatorConnection> wallClock) {
    EmulatedRig.SharedResources shared =
        new EmulatedRig.SharedResources(
            this::signals,
            captures,
            wallClock,
            new AtomicReference<>("on a pseudo-terminal opened as a serial port"),
            new LruCache<>(CACHE_BYTES / 4, trial -> bytes(trial.recording())));
    rigs.add(new DirectRig("simulated", Rig.Kind.SIMULATED, this::signals));
    rigs.add(new EmulatedRig(SERIAL, new LoopDevice(), 0, List.of(), 0, shared));
    rigs.add(new DirectRig("replay", Rig.Kind.REPLAYED, this::signals));
    Device.all().stream()
        .filter(device -> rigs.stream().noneMatch(rig -> rig.name().equals(device.name())))
        .map(device -> device.set(device.rigSettings().given()))
        .forEach(
            device ->
                rigs.add(
                    new EmulatedRig(device.name(), device, device.baud(), List.of(), 0, shared)));
  }

  private RigRegistry(List<Rig> rigs) {
    this.rigs.addAll(rigs);
  }

  private static long bytes(Recording samples) {
    return (long) Double.BYTES * samples.frames() * samples.channels().size();
  }

  /** Returns these rigs with one in the place of its namesake. Close only the original. */
  public RigRegistry with(Rig rig) {
    RigRegistry copy = new RigRegistry(rigs);
    copy.replace(rig);
    return copy;
  }

  /** Replaces the rig of the same name. Call this before any rig is used. */
  public void replace(Rig rig) {
    rigs.set(rigs.indexOf(named(rig.name())), rig);
  }

  public Rig named(String name) {
    return Names.find("rig", name, rigs, Rig::name);
  }

  /** Returns a trial's signals as they are before they pass through a rig. */
  public Recording signals(TrialSource trial) {
    return signals.get(
        trial,
        () -> {
          try (SampleSource source = trial.open()) {
            return Recording.drain(source);
          }
        });
  }

  @Override
  public void close() {
    rigs.forEach(Rig::close);
  }
}
