/*
 * Runs an Uno's firmware on simavr, with its UART on a pseudo-terminal.
 *
 *   board FIRMWARE.elf paced|free PINS
 *
 * PINS has a line of millivolts at A0 to A5 for each scan; a conversion of A0 moves on to the next.
 * It prints the port's path, then each change of pin 7. It exits when standard input is closed.
 */
#define _GNU_SOURCE
#include <fcntl.h>
#include <poll.h>
#include <simavr/avr_adc.h>
#include <simavr/avr_ioport.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { PINS = 6, SUPPLY_MV = 5000, CYCLES_PER_US = 16, SLICE_US = 100, MAX_LAG_US = 1000, QUIET_US = 5000 };

static avr_t *avr;
static FILE *pins;
static int master;
static bool uart_has_room = true;
static uint8_t to_host[4096], to_board[256];
static size_t to_host_count, to_board_count, to_board_next;
static int64_t active_us;

static void fail(const char *what) {
  perror(what);
  exit(1);
}

static int64_t board_us(void) { return (int64_t)(avr->cycle / CYCLES_PER_US); }

static int64_t wall_us(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

/* Loads the next line of PINS when A0 is converted. After the last line, the pins hold. */
static void on_conversion(avr_irq_t *irq, uint32_t value, void *unused) {
  union {
    avr_adc_mux_t mux;
    uint32_t bits;
  } source = {.bits = value};
  int millivolts;
  for (int pin = 0; source.mux.src == 0 && pin < PINS && fscanf(pins, "%d", &millivolts) == 1; pin++) {
    avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0 + pin),
                  millivolts < 0 ? 0 : millivolts > SUPPLY_MV ? SUPPLY_MV : millivolts);
  }
}

static void on_byte(avr_irq_t *irq, uint32_t value, void *unused) {
  if (to_host_count < sizeof to_host) to_host[to_host_count++] = (uint8_t)value;
  active_us = board_us();
}

static void on_room(avr_irq_t *irq, uint32_t value, void *has_room) {
  uart_has_room = has_room != NULL;
}

static void on_enable_pin(avr_irq_t *irq, uint32_t value, void *unused) {
  printf("pin 7 %s at %lld ms\n", value ? "high" : "low", (long long)board_us() / 1000);
}

static void hush(avr_t *chip, int level, const char *format, va_list arguments) {}

static void start_chip(const char *path) {
  static elf_firmware_t firmware;
  avr_global_logger_set(hush);
  /* Some releases of simavr print as they load, and the first line must be the port. */
  int output = dup(STDOUT_FILENO);
  dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
  if (access(path, R_OK) != 0 || elf_read_firmware(path, &firmware) != 0) fail(path);
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  avr_load_firmware(avr, &firmware);
  fflush(stdout);
  dup2(output, STDOUT_FILENO);
  avr->frequency = CYCLES_PER_US * 1000000;
  /* By default each call runs one instruction, which is too slow for real time on some hosts. */
  avr->run_cycle_limit = 10 * CYCLES_PER_US;
  avr->vcc = avr->avcc = avr->aref = SUPPLY_MV;

  uint32_t no_echo_and_no_sleep = 0;
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_echo_and_no_sleep);
  avr_irq_t *uart = avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), 0);
  avr_irq_register_notify(uart + UART_IRQ_OUTPUT, on_byte, NULL);
  avr_irq_register_notify(uart + UART_IRQ_OUT_XON, on_room, uart);
  avr_irq_register_notify(uart + UART_IRQ_OUT_XOFF, on_room, NULL);
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_OUT_TRIGGER), on_conversion, NULL);
}

/* Keeps the slave end open too, so that poll blocks while no host is connected. */
static void open_port(void) {
  struct termios raw;
  master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
  if (master < 0 || grantpt(master) != 0 || unlockpt(master) != 0) fail("pseudo-terminal");
  int slave = open(ptsname(master), O_RDWR | O_NOCTTY);
  if (tcgetattr(slave, &raw) != 0) fail("pseudo-terminal");
  cfmakeraw(&raw);
  tcsetattr(slave, TCSANOW, &raw);
}

static void run_slice(void) {
  avr_irq_t *input = avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT);
  while (uart_has_room && to_board_next < to_board_count) {
    avr_raise_irq(input, to_board[to_board_next++]);
    active_us = board_us();
  }
  for (int64_t end_us = board_us() + SLICE_US; board_us() < end_us;) {
    int state = avr_run(avr);
    if (state == cpu_Done || state == cpu_Crashed) exit(1);
  }
  /* A zero ends each frame, so holding bytes until one comes delays nothing. */
  if (memchr(to_host, 0, to_host_count) || board_us() - active_us >= SLICE_US) {
    if (to_host_count > 0 && write(master, to_host, to_host_count) < 0) active_us = board_us();
    to_host_count = 0;
  }
}

/* Returns whether the host has sent bytes that the chip has room for. */
static bool listen_for(int64_t wait_us) {
  bool ready = to_board_next == to_board_count;
  struct pollfd watched[] = {{STDIN_FILENO, POLLIN, 0}, {master, ready ? POLLIN : 0, 0}};
  ppoll(watched, 2, &(struct timespec){0, 1000 * wait_us}, NULL);
  if (watched[0].revents && read(STDIN_FILENO, &(char){0}, 1) <= 0) exit(0);
  return watched[1].revents & POLLIN;
}

static void take_input(void) {
  ssize_t count = read(master, to_board, sizeof to_board);
  to_board_count = count < 0 ? 0 : (size_t)count;
  to_board_next = 0;
}

int main(int count, char **arguments) {
  if (count != 4) {
    fputs("usage: board FIRMWARE.elf paced|free PINS\n", stderr);
    return 2;
  }
  bool paced = strcmp(arguments[2], "paced") == 0;
  if (!(pins = fopen(arguments[3], "r"))) fail(arguments[3]);
  setvbuf(stdout, NULL, _IOLBF, 0);
  start_chip(arguments[1]);
  open_port();
  while (board_us() < QUIET_US) run_slice();
  puts(ptsname(master));
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('D'), 7), on_enable_pin, NULL);
  for (int64_t start_us = wall_us() - board_us();;) {
    run_slice();
    int64_t ahead_us = board_us() - (wall_us() - start_us);
    if (!paced) {
      if (listen_for(board_us() - active_us > QUIET_US ? QUIET_US : 0)) take_input();
    } else if (ahead_us >= 0 && listen_for(ahead_us)) {
      /* A lagging chip gets no input until it catches up, or its clock would hide the lag.
         The host may have stalled during the wait, so the clock is read again. */
      if (wall_us() - start_us - board_us() < MAX_LAG_US) take_input();
    }
  }
}
