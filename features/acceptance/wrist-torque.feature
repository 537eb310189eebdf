Feature: Every built-in estimator is accurate and quick enough, on both rigs
  Each estimator learns from one trial and is tested on another.

  Scenario Outline: <estimator> follows wrist torque on the <rig> rig
    Given a wrist on the "<rig>" rig
    And the "<estimator>" estimator trained on "wrist-ramps"
    When the subject performs "wrist-ramps"
    Then the R² is at least 0.9
    And the NRMSE is at most 6 %
    And the end-to-end latency is at most 250 ms

    Examples:
      | estimator | rig       |
      | ols       | simulated |
      | ols       | serial    |
      | lasso     | simulated |
      | lasso     | serial    |
