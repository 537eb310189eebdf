Feature: How much each disturbance harms ols
  The table in docs/validation.md is from this file, run with --seed 100. An R² of zero is no better
  than a constant.

  Scenario Outline: <disturbance>
    Given a cohort of 12 subjects
    And a wrist on the "simulated" rig
    And the "ols" estimator trained on "wrist-ramps"
    When <disturbance>
    And the subject performs "wrist-ramps"
    Then the R² is at least 0 for the median subject
    And the R² is at least 0 for every subject

    Examples:
      | disturbance                                 |
      | the subject rests for 1 s                   |
      | the subject holds 50 % effort for 60 s      |
      | one hour passes                             |
      | the electrodes are put back on the next day |
      | the forearm is supinated                    |
