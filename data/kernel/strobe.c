// The native kernel: it strobes transfers onto any pins, and knows no chip. It is built for
// ARMv6-M, so it runs on every Cortex-M, from any address that is a multiple of four.
// src/bus/transport.ts says what a transfer and a span are.
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define DATA 0x800
#define MOST_LINES 12
#define PLACES 0x100 // What one byte can address. Every `held` is at least this long.

// One write to a register, which sets one pin.
typedef struct {
  volatile uint32_t *address;
  uint32_t value;
} Store;

typedef struct {
  uint32_t bit; // The bit of a transfer that this line carries.
  Store low;
  Store high;
  // The line's bits of the register that makes it an output, which it is if their lowest is set.
  volatile uint32_t *direction;
  uint32_t direction_bits;
} Line;

// How a display is wired. targets/espruino/hal/native/plan.ts writes it.
typedef struct {
  uint32_t line_count;
  uint32_t span_count;
  uint32_t span_length;
  uint32_t is_narrow;   // Whether a byte goes as two nibbles on DB4 to DB7.
  int32_t phase_turns;  // Each of a pulse's setup, width and hold, in turns of `delay`.
  int32_t busy_turns;   // The wait after a transfer.
  Line enable;
  // Only `line_count` are there. The spans' offsets, pages and addresses follow, as halfwords.
  Line lines[MOST_LINES];
} Plan;

// An Espruino flat string: a header, and then its bytes. It may move between calls.
typedef struct FlatString FlatString;

// The first byte of the image, which the loader sets to the size of that header.
__attribute__((section(".image_start"), visibility("hidden")))
const volatile uint8_t header_bytes = 0;

static uint8_t *bytes_of(FlatString *string) {
  return (uint8_t *)string + header_bytes;
}

static uint32_t halfword(const uint8_t *array, uint32_t index) {
  return array[2 * index] | array[2 * index + 1] << 8;
}

// The plan in a string. If that has moved to where words cannot be read, it is copied to `spare`.
static const Plan *plan_in(FlatString *string, Plan *spare) {
  const uint8_t *from = bytes_of(string);
  if ((uintptr_t)from % 4 == 0) return (const Plan *)from;
  const uint8_t *end = (const uint8_t *)&spare->lines[from[0]];
  for (uint8_t *to = (uint8_t *)spare; to != end; to++) *to = *from++;
  return spare;
}

// Starts a call: finds the plan, and takes back any line that the program has read as an input.
static const Plan *begin(FlatString *string, Plan *spare) {
  const Plan *plan = plan_in(string, spare);
  const Line *end = plan->lines + plan->line_count;
  for (const Line *line = plan->lines; line != end; line++) {
    const uint32_t bits = line->direction_bits;
    const uint32_t output = bits & -bits;
    if (!(*line->direction & output)) *line->direction = (*line->direction & ~bits) | output;
  }
  return plan;
}

// Every wait is made by this one loop, so timing it once times them all. It makes at least a turn.
__attribute__((noipa)) static void delay(int32_t turns) {
  __asm__ volatile(".syntax unified\n1: subs %0, #1\n bgt 1b" : "+l"(turns) : : "cc");
}

static inline __attribute__((always_inline)) void put(const Store *store) {
  *store->address = store->value;
}

static void pulse(const Plan *plan, uint32_t transfer) {
  const Line *end = plan->lines + plan->line_count;
  for (const Line *line = plan->lines; line != end; line++) {
    put(transfer & line->bit ? &line->high : &line->low);
  }
  delay(plan->phase_turns);
  put(&plan->enable.high);
  delay(plan->phase_turns);
  put(&plan->enable.low);
  delay(plan->phase_turns);
}

static void write(const Plan *plan, uint32_t transfer) {
  pulse(plan, transfer);
  if (plan->is_narrow) pulse(plan, (transfer & DATA) | (transfer & 0x0f) << 4);
  delay(plan->busy_turns);
}

// Transport.send.
void send(FlatString *wiring, uint32_t transfer) {
  Plan spare;
  write(begin(wiring, &spare), transfer);
}

// CharacterTransport.pulse.
void send_pulse(FlatString *wiring, uint32_t transfer) {
  Plan spare;
  const Plan *plan = begin(wiring, &spare);
  pulse(plan, transfer);
  delay(plan->busy_turns);
}

// CharacterTransport.sendRun.
void send_run(FlatString *wiring, FlatString *held_string, uint32_t at, uint32_t count) {
  if (at >= PLACES || count > PLACES - at) return;
  Plan spare;
  const Plan *plan = begin(wiring, &spare);
  const uint8_t *held = bytes_of(held_string);
  write(plan, at);
  for (uint32_t i = 0; i < count; i++) write(plan, DATA | held[at + i]);
}

// The first index from `i` at which two runs of `length` bytes differ, or `length`.
__attribute__((noinline))
static uint32_t next_change(const uint8_t *a, const uint8_t *b, uint32_t i, uint32_t length) {
  while (i < length && a[i] == b[i]) i++;
  return i;
}

// Transport.sendChanges.
void send_changes(FlatString *wiring, FlatString *wanted_string, FlatString *held_string, bool all) {
  Plan spare;
  const Plan *plan = begin(wiring, &spare);
  const uint8_t *spans = bytes_of(wiring) + offsetof(Plan, lines) + plan->line_count * sizeof(Line);
  uint32_t counter = 0; // The transfer that would address the byte which the chip takes next.
  for (uint32_t span = 0; span < plan->span_count; span++) {
    const uint32_t offset = halfword(spans, span);
    const uint8_t *wanted = bytes_of(wanted_string) + offset;
    uint8_t *held = bytes_of(held_string) + offset;
    uint32_t page = halfword(spans, plan->span_count + span);
    const uint32_t address = halfword(spans, 2 * plan->span_count + span);
    for (uint32_t i = 0; i < plan->span_length; i++) {
      if (!all && wanted[i] == held[i]) i = next_change(wanted, held, i, plan->span_length);
      if (i == plan->span_length) break;
      if (page) write(plan, page);
      page = 0;
      if (counter != address + i) write(plan, address + i);
      held[i] = wanted[i];
      write(plan, (address & ~0xff) | DATA | held[i]);
      counter = i + 1 == plan->span_length ? address : address + i + 1;
    }
  }
}
