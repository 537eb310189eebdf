package org.myoloop.hil.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.loop.LoopSession;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.wiring.ChannelMapping;
import org.myoloop.hil.wiring.ChannelWiring;
import org.myoloop.hil.wiring.ColumnMapping;
import org.myoloop.hil.wiring.GapFillingAcquisition;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.Unit;
import org.myoloop.signals.filter.Resampler;

/**
 * A board in the loop. The virtual subject reaches it over the link or, if a program simulates the
 * board, as voltages at its pins. One thread at a time may use it.
 */
final class BoardRig implements Rig {
  private static final int BLOCK_FRAMES = 1024;
  private static final int TOLERATED_COUNTS = 4;

  private final RigPortOpener ports;
  private final Optional<List<String>> program;
  private final Optional<RigFile.OnBoard> onBoard;
  private final Function<TrialSource, Recording> signals;

  /** Stays open between lock-step exchanges, since opening a port may restart the board. */
  private @Nullable LoopSession lockStepSession;

  BoardRig(
      RigPortOpener ports,
      Optional<RigFile.OnBoard> onBoard,
      Function<TrialSource, Recording> signals) {
    this.ports = ports;
    this.program = Optional.ofNullable(ports.first().program());
    this.onBoard = onBoard;
    this.signals = signals;
  }

  @Override
  public String name() {
    return RigRegistry.SERIAL;
  }

  @Override
  public Kind kind() {
    return program.isPresent() ? Kind.EMULATED : Kind.OUTSIDE_PORT;
  }

  @Override
  public String description() {
    return "%s, with the signals %s"
        .formatted(
            ports.description(), program.isPresent() ? "at its pins" : "streamed to it and back");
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
  public List<Estimator> estimators() {
    return onBoard.<Estimator>map(entry -> new BoardEstimator(this, entry)).stream().toList();
  }

  LoopSession session() {
    if (lockStepSession == null) {
      lockStepSession = open(Optional.empty(), false);
    }
    return lockStepSession;
  }

  private LoopSession open(Optional<Recording> pins, boolean paced) {
    close();
    return new LoopSession(
        program.isPresent()
            ? ports.simulate(program.get(), pins, paced)
            : ports.open(ports.first()));
  }

  ChannelWiring wiring() {
    return ports.wiring(ports.first(), session().inputs());
  }

  /** Returns the mapping from these signals to the board's inputs. Any others read as zero. */
  ColumnMapping toBoard(List<Channel> channels) {
    return wiring()
        .toDevice(channels, session().inputs().stream().map(Channel::name).toList(), unwired -> 0);
  }

  /** Returns what the board's inputs get in a trial, at the board's rate. */
  private Recording inputs(TrialSource trial) {
    Recording all = signals.apply(trial);
    for (ChannelMapping lead : wiring().leads()) {
      Unit unit =
          Names.find("signal of " + trial.name(), lead.name(), all.channels(), Channel::name)
              .unit();
      if (unit != lead.unit()) {
        throw new InputException(
            "%s is in '%s', but the rig file scales it to '%s'. Mend that channel's scale."
                .formatted(lead.name(), unit.symbol(), lead.unit().symbol()));
      }
    }
    List<Channel> inputs = session().inputs();
    return Recording.drain(
        toBoard(all.channels())
            .over(Resampler.resampleTo(inputs.get(0).rateHz(), all.play()), inputs));
  }

  @Override
  public AcquiredTrial record(TrialSource trial) {
    try {
      Recording inputs = inputs(trial);
      ChannelWiring wiring = wiring();
      if (program.isPresent()) {
        return requireUnclipped(
            AcquiredTrial.of(
                wiring.read(open(Optional.of(inputs), false).sample(false)), inputs.seconds()),
            inputs,
            wiring);
      }
      return requireUnclipped(
          AcquiredTrial.lossless(wiring.read(exchange(inputs)), session().identity()),
          inputs,
          wiring);
    } catch (RigException e) {
      close();
      throw e;
    }
  }

  /** EMG may saturate, as on a real bench. The truth may not, since that would hide errors. */
  private AcquiredTrial requireUnclipped(
      AcquiredTrial acquired, Recording inputs, ChannelWiring wiring) {
    for (ChannelMapping lead :
        wiring.leads().stream().filter(each -> each.role() != Role.EMG).toList()) {
      int channel = session().inputs().stream().map(Channel::name).toList().indexOf(lead.source());
      double[] sent = inputs.samples(lead.source());
      double[] got =
          Arrays.stream(acquired.recording().samples(lead.name())).map(lead::toDevice).toArray();
      double missed =
          Math.max(
              Math.abs(StatUtils.max(sent) - StatUtils.max(got)),
              Math.abs(StatUtils.min(sent) - StatUtils.min(got)));
      if (missed > TOLERATED_COUNTS * session().step(channel)) {
        throw new RigException(
            "%s comes back from the board with its peaks changed, so it cannot serve as the truth. Give %s a scale that holds the whole signal."
                .formatted(lead.name(), lead.source()));
      }
    }
    return acquired;
  }

  private Recording exchange(Recording inputs) {
    LoopSession session = session();
    List<double[]> frames = new ArrayList<>();
    Block block = new Block(inputs.channels().size(), BLOCK_FRAMES);
    session.restart();
    for (SampleSource source = inputs.play(); source.read(block); ) {
      session.exchange(block, frames::add);
    }
    return Recording.ofFrames(session.channels(), frames);
  }

  @Override
  public StreamLatency measureLatency(TrialSource trial, Trained model) {
    Recording inputs = inputs(trial);
    ChannelWiring wiring = wiring();
    LoopSession live = open(Optional.of(inputs), true);
    if (model.model() instanceof BoardEstimator.Loaded loaded) {
      LiveEstimateRecorder recorder;
      StreamLatency delays;
      try (live) {
        loaded.weights().ifPresent(live::load);
        recorder = new LiveEstimateRecorder(startPaced(live, inputs));
        // The board's computing shows only in its link latency, so the whole trial is timed.
        delays =
            StreamLatency.measure(recorder, channels -> (block, estimates) -> {}, inputs.seconds());
      }
      recorder.requireSameAs(model, loaded, wiring);
      return delays.onBoard();
    }
    try (live) {
      return StreamLatency.measure(
          new GapFillingAcquisition(wiring.read(startPaced(live, inputs))),
          model::start,
          TIMED_STREAM_SECONDS);
    }
  }

  private Acquisition startPaced(LoopSession live, Recording inputs) {
    return program.isPresent() ? live.sample(true) : live.feed(inputs.play());
  }

  @Override
  public void close() {
    if (lockStepSession != null) {
      lockStepSession.close();
      lockStepSession = null;
    }
  }
}
