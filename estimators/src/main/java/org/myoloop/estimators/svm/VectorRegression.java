package org.myoloop.estimators.svm;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import libsvm.svm_parameter;
import org.myoloop.estimators.State;
import org.myoloop.estimators.regression.Regressor;
import org.myoloop.estimators.regression.Table;
import org.myoloop.estimators.regression.Vectors;

/** ε-support vector regression: y = Σ αᵢ·exp(−γ·‖x − xᵢ‖²) − ρ. */
public record VectorRegression(double cost, double gamma, double epsilon) implements Regressor {
  @Override
  public State fit(Table table) {
    return Libsvm.train(table, svm_parameter.EPSILON_SVR, cost, gamma, epsilon);
  }

  @Override
  public ToDoubleFunction<double[]> predictor(State state) {
    UnaryOperator<double[]> kernels = Libsvm.kernels(state);
    double[] alphas = state.rows("coefficients")[0];
    double rho = state.number("rho");
    return row -> Vectors.dot(alphas, kernels.apply(row)) - rho;
  }
}
