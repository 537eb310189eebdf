@under-test
Feature: The estimator under test is accurate and quick enough, on both rigs
  With no path, "myoloop run --estimator NAME" runs this in place of the other features here.

  Scenario Outline: The estimator under test follows wrist torque on the <rig> rig
    Given a wrist on the "<rig>" rig
    And the estimator under test trained on "wrist-ramps"
    When the subject performs "wrist-ramps"
    Then the R² is at least 0.9
    And the NRMSE is at most 6 %
    And the end-to-end latency is at most 250 ms

    Examples:
      | rig       |
      | simulated |
      | serial    |
