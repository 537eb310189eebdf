package org.myoloop.hil.rig;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.myoloop.estimators.EstimateStream;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.frontend.FilterStage;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Relay;
import org.myoloop.signals.Block;

/**
 * How a model's estimates become commands while a trial runs, for the exoskeleton and the cursor
 * alike.
 */
public record ClosedLoop(Trained model, CommandMapping mapping, CommandTiming timing) {
  /** Commands come this often, which is well within the time after which one lapses. */
  private static final double COMMAND_SECONDS = 0.025;

  /**
   * Closes the loop over a stream, which is closed if that fails. Commands come from the thread
   * that estimates and from no other, so they stop when it does.
   */
  public Acquisition over(Acquisition signals) {
    try {
      return new Commanding(signals, model.startAll(signals.channels()));
    } catch (RuntimeException e) {
      signals.close();
      throw e;
    }
  }

  /**
   * Passes on one frame at a time, once the model has seen it. The model sees a lost sample as the
   * last one.
   */
  private final class Commanding extends Relay {
    private final EstimateStream stream;
    private final int commandFrames;
    private final List<FilterStage> delays;
    private final double[] frame;
    private final double[] held;
    private final double[] outputs = new double[model.model().outputsPerFrame()];
    private final Block one;
    private long frames;

    Commanding(Acquisition signals, EstimateStream stream) {
      super(signals);
      this.stream = stream;
      this.commandFrames = (int) Math.max(1, Math.round(COMMAND_SECONDS * signals.rateHz()));
      this.delays =
          Stream.generate(
                  () ->
                      FilterStage.delay((int) Math.round(timing.delaySeconds() * signals.rateHz())))
              .limit(CommandMapping.COMMANDS)
              .toList();
      this.frame = new double[signals.channels().size()];
      this.held = new double[frame.length];
      this.one = new Block(frame.length, 1);
    }

    @Override
    public boolean read(Block into) {
      into.clear();
      if (!inner.read(one)) {
        return false;
      }
      one.copyFrame(0, frame);
      into.add(frame);
      if (frames++ < timing.hangSeconds() * rateHz()) {
        command();
      }
      return true;
    }

    private void command() {
      Arrays.setAll(held, c -> Double.isNaN(frame[c]) ? held[c] : frame[c]);
      one.clear();
      one.add(held);
      stream.estimate(one, outputs);
      double[] shares = mapping.commands(outputs);
      Arrays.setAll(shares, k -> delays.get(k).next(Double.isNaN(shares[k]) ? 0 : shares[k]));
      if (frames % commandFrames == 0) {
        actuate(shares);
      }
    }

    @Override
    public void close() {
      try (stream) {
        inner.close();
      }
    }
  }
}
