package org.myoloop.estimators.metrics;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.ClassOutput;
import org.myoloop.estimators.EffortClass;
import org.myoloop.estimators.EstimateStream;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Labels;
import org.myoloop.estimators.Plateau;
import org.myoloop.estimators.Trained;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.series.SampleBuffer;
import org.myoloop.signals.series.Samples;

/**
 * What a model gave at each frame of one trial, beside the truth. The series need not be in the
 * heap.
 *
 * @param truths one series for each target; for named classes, numbers into the labels' classes
 * @param outputs the model's raw outputs
 */
public record TrialOutputs(
    List<Channel> targets,
    List<Samples> truths,
    List<Samples> outputs,
    List<Plateau> plateaus,
    Labels labels) {
  private static final int BLOCK_FRAMES = 256;

  /** Pairs a trial with raw outputs, which are indexed by output and then by frame. */
  public static TrialOutputs of(Example trial, double[]... outputs) {
    Recording truth = trial.truth();
    return new TrialOutputs(
        truth.channels(),
        IntStream.range(0, truth.channels().size())
            .mapToObj(k -> new Samples(truth.frames(), frame -> truth.get(frame, k)))
            .toList(),
        Arrays.stream(outputs).map(Samples::of).toList(),
        trial.plateaus(),
        trial.labels());
  }

  /** Runs a model on each trial. */
  public static List<TrialOutputs> run(Trained model, List<Example> trials) {
    return trials.stream().map(trial -> of(trial, model.allOutputs(trial))).toList();
  }

  /**
   * Runs a streaming model through a trial that comes in pieces. The model runs on from one piece
   * to the next.
   *
   * @param labels those of the whole trial
   */
  public static TrialOutputs runInPieces(Trained model, Iterable<Example> pieces, Labels labels) {
    Example first = requireOneTestable(model, pieces);
    List<SampleBuffer> truths = buffers(model.targets().size());
    List<SampleBuffer> outputs = buffers(model.model().outputsPerFrame());
    Block block = new Block(first.inputs().channels().size(), BLOCK_FRAMES);
    double[] ofBlock = new double[BLOCK_FRAMES * outputs.size()];
    try (EstimateStream stream = model.startAll(first.inputs().channels())) {
      for (Example piece : pieces) {
        for (int k = 0; k < truths.size(); k++) {
          Arrays.stream(piece.truth().samples(k)).forEach(truths.get(k)::add);
        }
        try (SampleSource source = piece.inputs().play()) {
          while (source.read(block)) {
            stream.estimate(block, ofBlock);
            for (int i = 0; i < block.frames() * outputs.size(); i++) {
              outputs.get(i % outputs.size()).add(ofBlock[i]);
            }
          }
        }
      }
    }
    return new TrialOutputs(
        first.truth().channels(),
        truths.stream().map(SampleBuffer::finish).toList(),
        outputs.stream().map(SampleBuffer::finish).toList(),
        List.of(),
        labels);
  }

  /** A day's wear may begin before the electrodes are on, so one flat piece does not spoil it. */
  private static Example requireOneTestable(Trained model, Iterable<Example> pieces) {
    for (Iterator<Example> rest = pieces.iterator(); ; ) {
      Example piece = rest.next();
      try {
        model.requireTestable(piece);
        return piece;
      } catch (InputException e) {
        if (!rest.hasNext()) {
          throw e;
        }
      }
    }
  }

  private static List<SampleBuffer> buffers(int count) {
    return Stream.generate(SampleBuffer::new).limit(count).toList();
  }

  /** Returns the score of one target over all the trials, without their warm-ups. */
  public static Score score(Trained model, int output, List<TrialOutputs> trials) {
    Score.requireQuantities(model);
    return Score.ofSettled(
        model.forTarget(output),
        Samples.joined(
            trials.stream().map(trial -> trial.settled(trial.truths.get(output))).toList()),
        Samples.joined(
            trials.stream().map(trial -> trial.settled(trial.estimates(model, output))).toList()),
        trials.get(0).rateHz());
  }

  private Samples settled(Samples series) {
    return series.slice(warmUpFrames(), series.count());
  }

  /** Returns one output as estimates of its target: a class of effort stands for its torque. */
  public Samples estimates(Trained model, int output) {
    List<EffortClass> classes = model.classes();
    return classes.isEmpty()
        ? outputs.get(output)
        : outputs.get(output).map(number -> EffortClass.torqueOf(classes, number));
  }

  Samples classes() {
    return outputs.get(ClassOutput.CLASS);
  }

  double rateHz() {
    return targets.get(0).rateHz();
  }

  int framesIn(double seconds) {
    return (int) Math.round(seconds * rateHz());
  }

  int warmUpFrames() {
    return Math.min(truths.get(0).count(), framesIn(Example.WARM_UP_SECONDS));
  }
}
