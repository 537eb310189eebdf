Feature: Drivers keep time
  Limits that a busy machine could break are checked on a virtual clock.

  Scenario Outline: <device> lives through a stall, which counts against the samples that it held up
    Given the "<device>" driver
    When reads are split into pieces of 5 bytes
    And the link stalls for 500 ms at 0.5 s
    And the device streams for 1.5 s
    Then the share of samples delivered is exactly 100 %
    And the share of lost samples is exactly 0 %
    And the link latency is between 450 and 1500 ms

    Examples:
      | device               |
      | loop                 |
      | cyton                |
      | bitalino             |
      | spikerbox channels=4 |
      | text rate=250Hz      |
      | binary               |

  Scenario Outline: <device> loses nothing to batching of <batch>, and shows it
    Given the "<device>" driver
    And a virtual clock
    When the link sends in batches of <batch>
    And the device streams for 10 s
    Then the share of samples delivered is exactly 100 %
    And the share of lost samples is exactly 0 %
    And the batching is within 10 % of <batch>
    And the rate error is between -0.1 and 0.1 %

    Examples:
      | device               | batch  |
      | loop                 | 16 ms  |
      | cyton                | 16 ms  |
      | bitalino             | 16 ms  |
      | spikerbox channels=4 | 16 ms  |
      | text rate=250Hz      | 16 ms  |
      | cyton                | 500 ms |
      | bitalino             | 500 ms |
      | spikerbox channels=4 | 500 ms |
      | text rate=250Hz      | 500 ms |
      | binary               | 16 ms  |

  Scenario Outline: <device> loses nothing to delay and jitter
    Given the "<device>" driver
    When the link is delayed by 20 ms
    And the link jitters by 5 ms
    And the device streams for 1 s
    Then the share of samples delivered is exactly 100 %
    And the share of lost samples is exactly 0 %

    Examples:
      | device               |
      | loop                 |
      | cyton                |
      | bitalino             |
      | spikerbox channels=4 |
      | text rate=250Hz      |
      | binary               |

  Scenario Outline: <device> measures a clock that is <skew> off
    Given the "<device>" driver
    And a virtual clock
    When the device's clock is off by <skew>
    And the device streams for 20 s
    Then the share of samples delivered is exactly 100 %
    And the share of lost samples is exactly 0 %
    And the rate error is within 1 % of <skew>
    And the median link latency is at most 1 ms
    And the worst link latency is at most 8 ms

    Examples:
      | device               | skew |
      | loop                 | 1 %  |
      | loop                 | -1 % |
      | cyton                | 1 %  |
      | cyton                | -1 % |
      | bitalino             | 1 %  |
      | bitalino             | -1 % |
      | spikerbox channels=4 | 1 %  |
      | spikerbox channels=4 | -1 % |
      | text rate=250Hz      | 1 %  |
      | text rate=250Hz      | -1 % |

  Scenario Outline: <device> tells the true size of a gap of <frames> frames
    Given the "<device>" driver
    And a virtual clock
    When <frames> frames are dropped at 1 s
    And the device streams for 4 s
    Then the number of invented samples is exactly 0
    And the number of miscounted samples is at most <error>
    And the share of samples delivered is at least 45 %

    Examples:
      | device               | frames | error |
      | loop                 | 256    | 0     |
      | cyton                | 1      | 0     |
      | cyton                | 255    | 0     |
      | cyton                | 256    | 0     |
      | cyton                | 257    | 0     |
      | bitalino             | 15     | 0     |
      | bitalino             | 16     | 0     |
      | bitalino             | 17     | 0     |
      | spikerbox channels=4 | 500    | 5     |
      | text rate=250Hz      | 50     | 1     |

    @needs-counter
    Examples:
      | device | frames | error |
      | binary | 1      | 0     |
      | binary | 17     | 0     |

  Scenario Outline: <device> measures a delay of <delay>
    Given the "<device>" driver
    And no baud limit
    When the link is delayed by <delay>
    And the device streams for 2 s
    Then the median link latency is within 2 ms of <delay>

    Examples:
      | device | delay |
      | loop   | 20 ms |
