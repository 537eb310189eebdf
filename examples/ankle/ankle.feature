Feature: Ankle torque, on a limb from an anatomy file

  Scenario: Least squares tracks dorsiflexion and plantarflexion
    Given the limb described in "ankle.toml" on the "simulated" rig
    And the "ols" estimator trained on "pushes.csv"
    When the subject performs "pushes.csv" against a fixed rig at -10°
    Then the R² is at least 0.9
    And the strength of "dorsiflexion" is reported
