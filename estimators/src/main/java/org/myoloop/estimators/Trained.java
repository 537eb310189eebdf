package org.myoloop.estimators;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.Unit;

/**
 * A model, with what it was trained on. It refuses data that the model cannot be trusted with.
 *
 * @param least the lowest true value in training
 * @param greatest the highest
 */
public record Trained(
    Estimator estimator,
    Settings settings,
    List<Channel> inputs,
    Channel target,
    double least,
    double greatest,
    Model model) {
  /** Two recordings by one device differ in their measured rates, but by far less than this. */
  private static final double RATE_TOLERANCE = 0.01;

  private static final double LEAST_SECONDS = 1;
  private static final int BLOCK_FRAMES = 256;

  public Trained {
    inputs = List.copyOf(inputs);
  }

  /** Checks the examples and the settings, and trains. */
  public static Trained on(List<Example> examples, Estimator estimator, Settings given) {
    Settings settings = given.completeFor(estimator);
    Example first = examples.get(0);
    List<Channel> inputs = first.inputs().channels();
    for (Role role : estimator.needs()) {
      if (first.inputs().channels(role).isEmpty()) {
        throw new InputException(
            "%s needs %s among its inputs, and there is none. Use data that has it, or another estimator."
                .formatted(estimator.name(), role.label()));
      }
    }
    if ((estimator.gives() == Output.ANGLE) != (first.target().role() == Role.ANGLE)) {
      throw new InputException(
          "%s estimates %s, but the target is %s. Choose another target or estimator."
              .formatted(estimator.name(), estimator.gives().label(), first.target().name()));
    }
    examples.forEach(example -> requireUsable(example, inputs, first.target()));
    DoubleSummaryStatistics truth =
        examples.stream().flatMapToDouble(e -> Arrays.stream(e.settledTruth())).summaryStatistics();
    if (truth.getMin() == truth.getMax()) {
      throw new InputException(
          "%s never changes in the training data, so there is nothing to learn. Check the target."
              .formatted(first.target().name()));
    }
    return new Trained(
        estimator,
        settings,
        inputs,
        first.target(),
        truth.getMin(),
        truth.getMax(),
        estimator.train(examples, settings));
  }

  private static void requireUsable(Example example, List<Channel> inputs, Channel target) {
    requireSame(example.inputs().channels(), inputs);
    requireSame(example.truth().channels(), List.of(target));
    if (example.inputs().seconds() < LEAST_SECONDS) {
      throw new InputException(
          "A trial of %s is too short. Give at least %s."
              .formatted(
                  Unit.SECOND.format(example.inputs().seconds()),
                  Unit.SECOND.format(LEAST_SECONDS)));
    }
    for (Recording part : List.of(example.inputs(), example.truth())) {
      for (int c = 0; c < part.channels().size(); c++) {
        for (int frame = 0; frame < part.frames(); frame++) {
          requireFinite(part.get(frame, c), part.channels().get(c), frame);
        }
      }
    }
  }

  private static void requireFinite(double value, Channel channel, long frame) {
    if (!Double.isFinite(value)) {
      throw new InputException(
          "%s is %s at %s. Bridge or cut out the missing samples."
              .formatted(channel.name(), value, Unit.SECOND.format(frame / channel.rateHz())));
    }
  }

  private static void requireSame(List<Channel> found, List<Channel> expected) {
    if (!headings(found).equals(headings(expected))) {
      throw new InputException(
          "The channels are %s, but training began with %s. Use the same channels, in the same units."
              .formatted(headings(found), headings(expected)));
    }
    double foundHz = found.get(0).rateHz();
    double expectedHz = expected.get(0).rateHz();
    if (!(Math.abs(foundHz / expectedHz - 1) <= RATE_TOLERANCE)) {
      throw new InputException(
          "The rate is %s, but training began at %s. Record or resample both at one rate."
              .formatted(Unit.HERTZ.format(foundHz), Unit.HERTZ.format(expectedHz)));
    }
  }

  private static String headings(List<Channel> channels) {
    return channels.stream()
        .map(
            c ->
                c.unit() == Unit.NONE ? c.name() : "%s (%s)".formatted(c.name(), c.unit().symbol()))
        .collect(Collectors.joining(", "));
  }

  /** Begins a trial whose frames hold these channels, among which must be all the inputs. */
  public EstimateStream start(List<Channel> channels) {
    List<Channel> chosen =
        inputs.stream()
            .map(input -> Names.find("channel", input.name(), channels, Channel::name))
            .toList();
    requireSame(chosen, inputs);
    return new Gate(chosen.stream().mapToInt(channels::indexOf).toArray(), model.start(inputs));
  }

  /** Returns the estimate at each frame of a trial. */
  public double[] estimate(Example example) {
    requireUsable(example, example.inputs().channels(), target);
    Recording recording = example.inputs();
    double[] all = new double[recording.frames()];
    double[] some = new double[BLOCK_FRAMES];
    Block block = new Block(recording.channels().size(), BLOCK_FRAMES);
    try (SampleSource source = recording.play();
        EstimateStream stream = start(recording.channels())) {
      for (int done = 0; source.read(block); done += block.frames()) {
        stream.estimate(block, some);
        System.arraycopy(some, 0, all, done, block.frames());
      }
    }
    return all;
  }

  /** Lets through the inputs alone, so that a model cannot read the truth from a rig's frames. */
  private final class Gate implements EstimateStream {
    private final int[] columns;
    private final EstimateStream stream;
    private final double[] frame;
    private Block passed;
    private long frames;

    Gate(int[] columns, EstimateStream stream) {
      this.columns = columns;
      this.stream = stream;
      this.frame = new double[columns.length];
      this.passed = new Block(columns.length, 1);
    }

    @Override
    public void estimate(Block block, double[] estimates) {
      if (passed.capacity() < block.frames()) {
        passed = new Block(columns.length, block.capacity());
      }
      passed.clear();
      for (int f = 0; f < block.frames(); f++, frames++) {
        for (int c = 0; c < columns.length; c++) {
          frame[c] = block.get(f, columns[c]);
          requireFinite(frame[c], inputs.get(c), frames);
        }
        passed.add(frame);
      }
      // A model that writes nothing must not be credited with the last block's answers.
      Arrays.fill(estimates, 0, block.frames(), Double.NaN);
      stream.estimate(passed, estimates);
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
