Feature: A device, an estimator and a step from a plug-in
  myoloop run examples/plugins --plugins examples/target/lab.jar

  Scenario Outline: The Olimex driver gets over it when <fault>
    Given the "olimex" driver
    And a virtual clock
    When <fault>
    And the device streams for 4 s
    Then the share of samples delivered is at least 85 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

    Examples:
      | fault                                      |
      | reads are split into pieces of 1 byte      |
      | 0.1 % of bytes are dropped                 |
      | 0.1 % of bytes are inserted                |
      | 2 % of frames are dropped                  |
      | 2 % of frames are repeated                 |
      | opening the port resets the device for 2 s |

  Scenario: Two electrodes follow wrist torque
    Given a wrist on the "simulated" rig
    And the EMG is "emg_FCR" and "emg_ECRB"
    And the "seesaw" estimator trained on "wrist-ramps"
    When the subject performs "wrist-ramps"
    Then the R² is at least 0.8
    And false torque at rest stays below 0.5 N·m
