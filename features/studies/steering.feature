Feature: Steering a cursor (six findings from target tests on people)
  We could not confirm these studies' target sizes, so each scenario uses our own test and claims a trend or
  a comparison, never a throughput. The bands are ours, on the cohort's mean. None of these findings had a
  part in setting the virtual user.

  @S1
  Scenario: S1 Time is linear in the index of difficulty (Scheme & Englehart 2013)
    Given a cohort of 8 subjects
    And a forearm on the "simulated" rig
    And the electrodes are "armband"
    And the "lda" estimator trained on "forearm-gestures" (rest, flexion, extension, radial, ulnar)
    When the subject steers a cursor to 120 targets
    Then the Fitts R² is at least 0.9 on average
    And the paper found "above 0.936"

  @S2
  Scenario: S2 Performance falls steadily as delay grows to 300 ms (Farrell & Weir 2007)
    Given a cohort of 12 subjects
    And a forearm on the "simulated" rig
    And the electrodes are "armband"
    And the "lda" estimator trained on "forearm-gestures" (rest, flexion, extension, radial, ulnar)
    When the subject steers a cursor to 24 targets
    Then the throughput is reported on average
    When the subject rests for 10 min
    And commands arrive 100 ms late
    And the subject steers a cursor to 24 targets
    Then the throughput is lower than before on average with 95 % confidence
    When the subject rests for 10 min
    And commands arrive 200 ms late
    And the subject steers a cursor to 24 targets
    Then the throughput is lower than before on average with 95 % confidence
    When the subject rests for 10 min
    And commands arrive 300 ms late
    And the subject steers a cursor to 24 targets
    Then the throughput is lower than before on average with 95 % confidence
    And the paper found "a linear fall, in the Box and Block test"

  @S3 @differs
  Scenario: S3 A long window harms control, but a short one does not (Smith et al. 2011)
    Given a cohort of 12 subjects
    And a forearm on the "simulated" rig
    And the electrodes are "armband"
    And the "lda" estimator trained on "forearm-gestures" (rest, flexion, extension, radial, ulnar) with:
      | window | 200 ms |
      | hop    | 25 ms  |
    When the subject steers a cursor to 24 targets
    Then the throughput is within 10 % of that with "window=50ms" on average
    And the throughput is better than that with "window=550ms" on average with 95 % confidence
    And the paper found "the best control at 150 to 250 ms"
    When the subject rests for 10 min
    And the subject performs "forearm-gestures" (rest, flexion, extension, radial, ulnar)
    Then the accuracy is better than that with "window=50ms" on average with 95 % confidence

  @S4 @differs
  Scenario: S4 Regressors are alike online, but differ by under a fifth offline (Jiang et al. 2014)
    Given a cohort of 12 subjects
    And a forearm on the "simulated" rig
    And the electrodes are "armband"
    And the targets are "torque_flexion" and "torque_deviation"
    And the "physiological" estimator trained on "forearm-two-axes"
    When the subject performs "forearm-two-axes"
    Then the NRMSE is at most 90 % of lwpr on average
    When the subject rests for 10 min
    And the subject steers a cursor to 24 targets
    Then the throughput is within 10 % of lwpr on average
    And the paper found "three regressors that differed offline, and were alike online"

  @S5
  Scenario: S5 Regression beats a sequential classifier on two axes (Olsson et al. 2021)
    Given a cohort of 12 subjects
    And a forearm on the "simulated" rig
    And the electrodes are "armband"
    And the targets are "torque_flexion" and "torque_deviation"
    And the "ols" estimator trained on "forearm-gestures" (rest, flexion, extension, radial, ulnar)
    When the subject steers a cursor to 24 targets
    Then the throughput is better than lda on average with 95 % confidence
    And the path efficiency is better than lda on average with 95 % confidence
    And the paper found "regression ahead of LDA on five measures"

  @S6 @differs
  Scenario: S6 Rejection improves path efficiency, but not clearly overshoot (Scheme & Englehart 2013)
    Given a cohort of 30 subjects
    And a forearm on the "simulated" rig
    And the electrodes are "armband"
    And the "lda" estimator trained on "forearm-gestures" (rest, flexion, extension, radial, ulnar) with:
      | reject | 97 % |
    When the subject steers a cursor to 48 targets
    Then the path efficiency is better than that with "reject=0%" on average with 95 % confidence
    And the overshoot is reported on average
    And the paper found "better efficiency, completion and overshoot, but no better throughput"
