"""A driver for the OpenBCI Cyton that passes the conformance suite. It needs pyserial.

    myoloop run --device cyton --driver 'exec:python3 cyton_reader.py {port}'

With --naive it never finds its place again after damage, and fails.
"""

import os
import sys
import time

import serial

SIZE, HEADER, RATE_HZ, COUNTER_CYCLE = 33, 0xA0, 250, 256
GAIN_CODES = {1: 0, 2: 1, 4: 2, 6: 3, 8: 4, 12: 5, 24: 6}
GAIN = int(os.environ.get("MYOLOOP_GAIN", 24))
ANALOG = os.environ.get("MYOLOOP_ANALOG") == "yes"
MICROVOLTS_PER_COUNT = 4.5e6 / GAIN / (2**23 - 1)


def greet(port):
    """Resets the board until it answers, since opening the port may have restarted it."""
    for _ in range(4):
        port.write(b"v")
        heard = port.read_until(b"$$$")
        if heard.endswith(b"$$$"):
            break
    else:
        sys.exit("the board is silent, or the baud rate is wrong")
    commands = [f"x{channel}0{GAIN_CODES[GAIN]}0100X" for channel in range(1, 9)]
    for command in commands + ["/2" if ANALOG else "/0"]:
        port.write(command.encode())
        port.read_until(b"$$$")
    port.write(b"b")


def is_packet(data, at):
    return data[at] == HEADER and data[at + SIZE - 1] & 0xF0 == 0xC0


def packets(port):
    """Yields each packet that lies between two whole ones, with the time at which it came."""
    data, in_place, came = bytearray(), True, time.monotonic()
    while True:
        more = port.read(max(1, port.in_waiting))
        if not more:
            sys.exit("the board has fallen silent")
        data += more
        while len(data) >= 2 * SIZE:
            if "--naive" in sys.argv or (is_packet(data, 0) and is_packet(data, SIZE)):
                if in_place:
                    yield data[:SIZE], came
                del data[:SIZE]
                in_place, came = True, time.monotonic()
            else:
                del data[0]
                in_place = False


def values(packet):
    emg = [int.from_bytes(packet[at : at + 3], "big", signed=True) for at in range(2, 26, 3)]
    pins = [int.from_bytes(packet[at : at + 2], "big") for at in (26, 28, 30)] if ANALOG else []
    return [round(count * MICROVOLTS_PER_COUNT, 3) for count in emg] + pins


def count_lost(counter_step, seconds):
    """The counter wraps in about a second, so only the clock shows a whole turn of it."""
    lost = (counter_step - 1) % COUNTER_CYCLE
    turns = int((seconds * RATE_HZ - lost) / COUNTER_CYCLE + 0.2)
    return lost + COUNTER_CYCLE * max(0, turns)


def main():
    with serial.Serial(sys.argv[1], 115200, timeout=1.5) as port:
        greet(port)
        last = last_came = None
        for packet, came in packets(port):
            if packet == last:
                continue
            lost = count_lost(packet[1] - last[1], came - last_came) if last else 0
            if lost:
                print("lost", lost)
            print(*values(packet), flush=True)
            last, last_came = packet, came


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        sys.exit(f"the board was disconnected: {error}")
