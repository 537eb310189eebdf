Feature: What disturbances look like
  The plots in docs/model.md are from this file's report.

  Scenario: The cuff slips and the forearm turns in mid-trial
    Given a wrist on the "simulated" rig
    And the "ols" estimator trained on "wrist-ramps"
    When the subject performs "wrist-ramps"
    Then the NRMSE is at most 6 %
    When the electrodes shift -10 mm across the fibres from 8 s to 12 s
    And the forearm is supinated from 8 s to 12 s
    And the subject performs "wrist-ramps"
    Then the NRMSE is higher than before

  Scenario: The elbow is held at half its strength until it fails, and beyond
    Given an elbow on the "simulated" rig
    When the subject performs "elbow-hold" at 50 % effort for 180 s
    Then the endurance time is at least 40 s

  Scenario: Curls with a dumbbell
    Given an elbow on the "simulated" rig
    And the "ols" estimator trained on "elbow-curls" against a weight of 4 kg
    When the subject performs "elbow-curls" against a weight of 4 kg
    Then the R² is at least 0
