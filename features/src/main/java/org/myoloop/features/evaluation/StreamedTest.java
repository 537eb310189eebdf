package org.myoloop.features.evaluation;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.myoloop.estimators.EstimateStream;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.Score;
import org.myoloop.features.trial.EstimatePlots;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.series.SampleBuffer;
import org.myoloop.signals.series.Samples;

/**
 * Scores a model on trials that come in pieces, so that they need not fit in memory. The model runs
 * on from one piece to the next. Not thread-safe.
 */
public final class StreamedTest {
  private static final int BLOCK_FRAMES = 256;

  private final Trained model;
  private final SampleBuffer truth = new SampleBuffer();
  private final SampleBuffer estimates = new SampleBuffer();
  private Channel target;

  public StreamedTest(Trained model) {
    this.model = model;
    this.target = model.target();
  }

  /** Tells whether a model gives one quantity, and needs no later samples for it. */
  public static boolean suits(Trained model) {
    return !model.isOffline()
        && model.targets().size() == 1
        && model.classNames().isEmpty()
        && model.classes().isEmpty();
  }

  /** Runs the model through one trial, which has at least one piece. */
  public void add(Iterator<Example> pieces) {
    Example first = pieces.next();
    model.requireTestable(first);
    target = first.target();
    try (EstimateStream stream = model.start(first.inputs().channels())) {
      add(first, stream, first.warmUpFrames());
      pieces.forEachRemaining(piece -> add(piece, stream, 0));
    }
  }

  private void add(Example piece, EstimateStream stream, int warmUpFrames) {
    Block block = new Block(piece.inputs().channels().size(), BLOCK_FRAMES);
    double[] ofBlock = new double[BLOCK_FRAMES];
    try (SampleSource source = piece.inputs().play()) {
      for (int done = 0; source.read(block); done += block.frames()) {
        stream.estimate(block, ofBlock);
        for (int frame = Math.max(0, warmUpFrames - done); frame < block.frames(); frame++) {
          truth.add(piece.truth().get(done + frame, 0));
          estimates.add(ofBlock[frame]);
        }
      }
    }
  }

  /** Returns the result, after which no trial may be added. */
  public TestResult finish() {
    Samples settledTruth = truth.finish();
    Samples settledEstimates = estimates.finish();
    Score score = Score.ofSettled(model, settledTruth, settledEstimates, target.rateHz());
    return new TestResult(
        "",
        model,
        List.of(TestResult.ofScore(score, model.target().displayUnit())),
        score.samples(),
        Optional.empty(),
        EstimatePlots.ofQuantity(target, settledTruth, settledEstimates, ", after the warm-up"),
        List.of());
  }
}
