package org.myoloop.estimators.recipes;

import java.util.List;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.frontend.Chains;
import org.myoloop.estimators.frontend.Stage;
import org.myoloop.estimators.regression.Bank;
import org.myoloop.estimators.regression.Regressor;
import org.myoloop.estimators.regression.Scaled;
import org.myoloop.estimators.svm.VectorClassifier;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * A bank of networks trained task by task, as Mobasser &amp; Hashtrudi-Zaad 2012 propose in
 * closing. Training rows are sorted into isometric, light load and isotonic by the joint's recent
 * speed and the true load; a support vector classifier learns to tell them apart without the load.
 */
public final class Switching extends MotionRecipe {
  private static final Parameter STILL =
      Parameter.number(
          "still",
          "5 deg/s",
          new Range(0, 100, Unit.DEGREE_PER_SECOND),
          "recent mean speed below which a task is isometric");
  private static final Parameter LIGHT =
      Parameter.number(
          "light-load",
          "2.5",
          new Range(0, 1000, Unit.NONE),
          "size of the target, in N or N·m, below which a movement is unloaded");
  private static final double SPEED_WINDOW_SECONDS = 0.3;

  /** Enough for either network, once a fifth is held out. */
  private static final int LEAST_ROWS_OF_A_TASK = 200;

  public Switching() {
    super(
        "switching",
        "a task classifier picks the best mlp or rbf from a bank",
        LAYERS,
        NODES,
        WIDTH,
        STILL,
        LIGHT);
  }

  /** Adds a last column, the recent mean speed, which only the classifier reads. */
  @Override
  Chains frontEnd(Context context) {
    Stage recentSpeed =
        Stage.rectify()
            .then(Stage.movingAverage((int) Math.ceil(SPEED_WINDOW_SECONDS * context.rateHz())));
    return plusVelocity(super.frontEnd(context), context, recentSpeed);
  }

  @Override
  Regressor regressor(Context context) {
    Settings settings = context.settings();
    int speed = frontEnd(context).width() - 1;
    double still = settings.number(STILL);
    double light = settings.number(LIGHT);
    return new Bank(
        (row, load) -> row[speed] < still ? 0 : Math.abs(load) < light ? 1 : 2,
        new Scaled(Scaled.Scale.RANGE, Scaled.Scale.AS_IS, new VectorClassifier(100, 1)),
        List.of(averaging(context, speed, mlp(settings)), averaging(context, speed, rbf(settings))),
        LEAST_ROWS_OF_A_TASK);
  }
}
