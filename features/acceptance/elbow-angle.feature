Feature: Elbow angle from EMG alone (Mamikoglu and others)
  Their fits of 0.5 to 0.97 were offline, and on the trial that trained. Ours stream and are scored
  on another, so we ask for 0.4, which is an R² of 0.64. The estimate's lag stands in for its response.

  Scenario Outline: <estimator> follows elbow angle on the <rig> rig
    Given an elbow on the "<rig>" rig
    And the EMG is "emg_BIClong"
    And the "<estimator>" estimator trained on "elbow-curls" shortened
    When the subject performs "elbow-curls" shortened
    Then the fit is at least 0.4
    And the end-to-end latency is at most 250 ms

    Examples:
      | estimator         | rig       |
      | arimax            | simulated |
      | arimax            | serial    |
      | arimax-integrated | simulated |
      | arimax-integrated | serial    |
