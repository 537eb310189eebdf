package org.myoloop.estimators.dynamic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.myoloop.estimators.State;
import org.myoloop.estimators.regression.BoundedLeastSquares;
import org.myoloop.estimators.regression.BoundedLeastSquares.Bounds;
import org.myoloop.estimators.regression.Regressor;
import org.myoloop.estimators.regression.Table;

/**
 * Torque as Σ gain·activation, a gain being peak force × moment arm × PCSA scaling. A genetic
 * algorithm tunes the activation's four parameters, which all muscles share. The torque is linear
 * in the gains, so for each candidate they are solved for exactly, within their bounds.
 *
 * @param rateHz of the rows
 */
public record MuscleModel(BoundedLeastSquares gains, double rateHz, int generations, long seed)
    implements Regressor {
  /** Bounds on the shape A, the two time constants and the delay. */
  private static final List<Bounds> ACTIVATION_BOUNDS =
      List.of(
          new Bounds(-3, 0),
          new Bounds(0.001, 0.15),
          new Bounds(0.001, 0.15),
          new Bounds(0.01, 0.1));

  /** Every row is filtered, but the error is taken on about this many. */
  private static final int ROWS_SCORED = 700;

  @Override
  public State fit(Table table) {
    List<Table> trials = table.trials();
    int stride = Math.max(1, table.rows() / ROWS_SCORED);
    ToDoubleFunction<double[]> cost =
        genes -> {
          Table activations = activations(trials, genes, stride);
          return activations.meanSquaredError(gains.predictor(gains.fit(activations)));
        };
    double[] genes = new Evolution(ACTIVATION_BOUNDS, cost, seed).minimise(generations);
    return gains.fit(activations(trials, genes, 1)).with("activation", genes);
  }

  private Table activations(List<Table> trials, double[] genes, int stride) {
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder answers = DoubleStream.builder();
    for (Table trial : trials) {
      Activation activation = new Activation(genes, trial.width(), rateHz);
      for (int row = 0; row < trial.rows(); row++) {
        activation.advance(trial.row(row));
        if (row % stride == 0) {
          rows.add(activation.activations().clone());
          answers.add(trial.answer(row));
        }
      }
    }
    return new Table(rows.toArray(double[][]::new), answers.build().toArray());
  }

  @Override
  public ToDoubleFunction<double[]> predictor(State state) {
    Activation activation =
        new Activation(state.array("activation"), gains.bounds().size(), rateHz);
    ToDoubleFunction<double[]> torque = gains.predictor(state);
    return envelopes -> {
      activation.advance(envelopes);
      return torque.applyAsDouble(activation.activations());
    };
  }
}
