package org.myoloop.hil.physical;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.latency.HostStalls;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.latency.LatencyDistribution;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.TrialCondition;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.sitting.Sitting;
import org.myoloop.hil.sitting.TrialKey;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.filter.Resampler;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.steering.SteeringLog;

/**
 * Stands in for a person while a run is rehearsed. It notes which trials are asked for, and gives a
 * virtual subject's signals under the rig's channel names. Not thread-safe.
 */
final class RehearsedTrials implements PersonTrials {
  /** A share f of strength can be held for about 22·f⁻² s (Frey Law &amp; Avin 2010). */
  private static final double ENDURANCE_SECONDS_AT_FULL_EFFORT = 22;

  private static final double MAX_SIMULATED_HOLD_SECONDS = 30;
  private static final LatencyDistribution NO_DELAY = new LatencyDistribution(1, 0, 0, 0, 0);

  private final LiveTrials live;
  private final Sitting sitting;
  private final SittingTrials saved;
  private final Map<TrialKey, PlannedTrial> requests = new LinkedHashMap<>();
  private final Map<TrialKey, AcquiredTrial> simulated = new HashMap<>();
  private List<Channel> channels = List.of();
  private @Nullable RigException portError;

  RehearsedTrials(LiveTrials live, Sitting sitting, SittingTrials saved) {
    this.live = live;
    this.sitting = sitting;
    this.saved = saved;
  }

  /** Returns the trials that were asked for since the last call. */
  List<PlannedTrial> takeRequests() {
    List<PlannedTrial> taken = List.copyOf(requests.values());
    requests.clear();
    return taken;
  }

  @Override
  public AcquiredTrial get(TrialRequest request) {
    TrialSource.Performance trial = request.trial();
    boolean untilFailure = request.untilFailure();
    TrialKey key = request.key();
    Optional<Sitting.Attempt> attempt = saved.saved(key);
    if (attempt.isEmpty()) {
      live.requirePerformable(request);
      live.requireCueable(trial, channels());
    }
    double effort =
        trial.protocol().phases().stream()
            .mapToDouble(phase -> Math.abs(phase.working().to()))
            .max()
            .orElseThrow();
    double seconds =
        Math.min(
            trial.protocol().seconds(),
            untilFailure
                ? ENDURANCE_SECONDS_AT_FULL_EFFORT / (effort * effort)
                : Double.POSITIVE_INFINITY);
    requests.put(
        key,
        new PlannedTrial(
            key,
            seconds,
            trial.conditions().stream()
                .filter(TrialCondition::needsOperator)
                .map(TrialCondition::text)
                .toList(),
            attempt.map(Sitting.Attempt::samples)));
    return simulated.computeIfAbsent(
        key,
        any -> {
          attempt.ifPresent(found -> found.trial().readSamples(found.samples()));
          return simulate(
              untilFailure
                  ? new TrialSource.Performance(
                      trial.setup(),
                      trial.protocol().lasting(MAX_SIMULATED_HOLD_SECONDS),
                      trial.trial())
                  : trial);
        });
  }

  @Override
  public SteeringLog steeringLog(TrialRequest request) {
    return request.beginTask().orElseThrow().runBlind(seconds -> new double[0]);
  }

  private List<Channel> channels() {
    if (channels.isEmpty() && portError == null) {
      try {
        channels =
            sitting.attempts().stream()
                .findFirst()
                .map(first -> first.trial().signals())
                .orElseGet(live.ports()::signals);
      } catch (RigException e) {
        portError = e;
      }
    }
    if (portError != null) {
      throw new TrialRefusedException(String.valueOf(portError.getMessage()));
    }
    return channels;
  }

  private AcquiredTrial simulate(TrialSource.Performance trial) {
    List<Channel> wanted = channels();
    Recording signals;
    try (SampleSource source =
        Resampler.resampleTo(
            wanted.get(0).rateHz(),
            Simulation.of(trial.setup().rested(), trial.protocol(), trial.trial()))) {
      signals = Recording.drain(source);
    }
    return AcquiredTrial.lossless(
        Recording.of(
            wanted,
            IntStream.range(0, wanted.size())
                .mapToObj(c -> standIn(wanted.get(c), c, signals))
                .toList()),
        "");
  }

  /**
   * A rig may have more electrodes than the virtual subject, so a copy of one is delayed to differ
   * from it.
   */
  private static double[] standIn(Channel channel, int position, Recording signals) {
    List<Channel> alike = signals.channels(channel.role());
    Optional<Channel> same =
        alike.stream().filter(each -> each.name().equals(channel.name())).findFirst();
    if (same.isPresent() || alike.isEmpty()) {
      return same.map(each -> signals.samples(each.name()))
          .orElseGet(() -> new double[signals.frames()]);
    }
    double[] samples =
        signals.samples(alike.get(channel.role() == Role.EMG ? position % alike.size() : 0).name());
    return IntStream.range(0, samples.length)
        .mapToDouble(n -> samples[Math.max(0, n - 1 - position)])
        .toArray();
  }

  @Override
  public HostWatched<StreamLatency> linkDuring(TrialSource.Performance trial, Trained model) {
    return new HostWatched<>(StreamLatency.ofLink(NO_DELAY, true), HostStalls.NONE);
  }
}
