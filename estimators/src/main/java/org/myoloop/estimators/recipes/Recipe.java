package org.myoloop.estimators.recipes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.myoloop.estimators.EstimateStream;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Model;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.State;
import org.myoloop.estimators.frontend.Features;
import org.myoloop.estimators.regression.Regressor;
import org.myoloop.estimators.regression.Table;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;

/** An estimator made of a front end and a regressor. Between rows, its last estimate stands. */
abstract class Recipe implements Estimator {
  abstract Features frontEnd(List<Channel> inputs, Settings settings);

  abstract Regressor regressor(Settings settings);

  @Override
  public Model train(List<Example> examples, Settings settings) {
    Regressor regressor = regressor(settings);
    State state = regressor.fit(table(examples, settings));
    return inputs ->
        new Running(frontEnd(inputs, settings), regressor.predictor(state), inputs.size());
  }

  private Table table(List<Example> examples, Settings settings) {
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder answers = DoubleStream.builder();
    for (Example example : examples) {
      Recording inputs = example.inputs();
      Features features = frontEnd(inputs.channels(), settings);
      double[] frame = new double[inputs.channels().size()];
      double[] row = new double[features.width()];
      for (int f = 0; f < inputs.frames(); f++) {
        for (int c = 0; c < frame.length; c++) {
          frame[c] = inputs.get(f, c);
        }
        if (features.next(frame, row) && f >= example.warmUpFrames()) {
          rows.add(row.clone());
          answers.add(example.truth().get(f, 0));
        }
      }
    }
    return new Table(rows.toArray(double[][]::new), answers.build().toArray());
  }

  private static final class Running implements EstimateStream {
    private final Features features;
    private final ToDoubleFunction<double[]> predictor;
    private final double[] frame;
    private final double[] row;
    private double estimate;

    Running(Features features, ToDoubleFunction<double[]> predictor, int channels) {
      this.features = features;
      this.predictor = predictor;
      this.frame = new double[channels];
      this.row = new double[features.width()];
    }

    @Override
    public void estimate(Block inputs, double[] estimates) {
      for (int f = 0; f < inputs.frames(); f++) {
        inputs.copyFrame(f, frame);
        if (features.next(frame, row)) {
          estimate = predictor.applyAsDouble(row);
        }
        estimates[f] = estimate;
      }
    }
  }
}
