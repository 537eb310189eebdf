Feature: The text driver reads what sketches really print

  Scenario Outline: <device> is read whole
    Given the "<device>" driver
    And a virtual clock
    When the device streams for 2 s
    Then the share of samples delivered is exactly 100 %
    And the number of invented samples is exactly 0

    Examples:
      | device                          |
      | text rate=100Hz form=semicolons |
      | text rate=100Hz form=equals     |
      | text rate=100Hz form=tabs       |
      | text rate=100Hz form=units      |
      | text rate=100Hz form=lines      |

  Scenario Outline: Text loses nothing to <trouble>
    Given the "text rate=250Hz" driver
    And a virtual clock
    When the link has the fault "<fault>"
    And opening the port resets the device for <reset>
    And the device streams for 3 s
    Then the share of samples delivered is exactly 100 %
    And the share of lost samples is exactly 0 %
    And the number of invented samples is exactly 0

    Examples:
      | trouble                    | fault        | reset  |
      | log lines                  | log-lines=1s | 100 ms |
      | old lines                  | stale=12     | 100 ms |
      | old lines before a restart | stale=12     | 1.6 s  |
      | a slow start               | settle=2.4s  | 1.5 s  |

  Scenario: Text marks a bad value as lost
    Given the "text rate=250Hz" driver
    And a virtual clock
    When the link has the fault "bad-values=2%"
    And the device streams for 4 s
    Then the share of lost samples is between 0.5 and 5 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

  Scenario Outline: <device> counts dropped lines
    Given the "<device>" driver
    And a virtual clock
    When 2 % of frames are dropped
    And the device streams for 4 s
    Then the share of lost samples is between 0.5 and 5 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

    Examples:
      | device                                     |
      | text rate=250Hz clock=ch1                  |
      | text rate=100Hz clock=micros clock-unit=us |
      | text rate=100Hz counter=n wrap=100         |
