// A QEMU plugin that leaves QEMU the Cortex-M4 and its RAM, and hands the rest of an STM32F405 to
// the parent process. Events go out on stdout and commands come in on stdin; qemu.ts is the other
// end. The processor stands still while it waits for a reply, so the parent's pace cannot show.
#include <math.h>
#include <poll.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

// The plugin interface cannot add a device, so these are QEMU 7.2's own functions, which it exports
// for its loadable modules. It installs no header for them. Its structures are opaque here, and
// larger than they need be.
typedef struct { _Alignas(16) char opaque[1024]; } MemoryRegion, Timer;
typedef struct {
  uint64_t (*read)(void *opaque, uint64_t offset, unsigned size);
  void (*write)(void *opaque, uint64_t offset, uint64_t value, unsigned size);
  void *defaults[32];
} MemoryRegionOps;
typedef struct Notifier {
  void (*notify)(struct Notifier *, void *);
  void *links[2];
} Notifier;
enum { QEMU_CLOCK_VIRTUAL = 1 };

extern void *error_fatal;
MemoryRegion *get_system_memory(void);
void memory_region_init_io(MemoryRegion *, void *owner, const MemoryRegionOps *, void *opaque,
                           const char *name, uint64_t size);
void memory_region_init_rom_device_nomigrate(MemoryRegion *, void *owner, const MemoryRegionOps *,
                                             void *opaque, const char *name, uint64_t size,
                                             void **error);
void memory_region_init_alias(MemoryRegion *, void *owner, const char *name, MemoryRegion *of,
                              uint64_t offset, uint64_t size);
void memory_region_add_subregion_overlap(MemoryRegion *, uint64_t at, MemoryRegion *, int priority);
void *memory_region_get_ram_ptr(MemoryRegion *);
void memory_region_flush_rom_device(MemoryRegion *, uint64_t offset, uint64_t size);
void *object_resolve_path_type(const char *path, const char *type, bool *ambiguous);
void *qdev_get_gpio_in(void *device, int line);
void qemu_set_irq(void *line, int level);
bool clock_set(void *clock, uint64_t period);
void clock_propagate(void *clock);
int64_t qemu_clock_get_ns(int clock);
int64_t icount_to_ns(int64_t instructions);
void timer_init_full(Timer *, void *group, int clock, int scale, int attributes,
                     void (*callback)(void *), void *opaque);
void timer_mod_ns(Timer *, int64_t ns);
void qemu_add_machine_init_done_notifier(Notifier *);
void qemu_register_reset(void (*callback)(void *), void *opaque);

// The memory map (RM0090 section 2.3).
enum {
  FLASH_START = 0x08000000, FLASH_BYTES = 0x100000,
  SYSTEM_START = 0x1fff0000, SYSTEM_BYTES = 0x10000,
  PERIPHERAL_START = 0x40000000, PERIPHERAL_BYTES = 0x80000,
  GPIO_START = 0x40020000, GPIO_PORTS = 9, PORT_BYTES = 0x400,
  IDR = 0x10, ODR = 0x14, BSRR = 0x18,
};
#define CYCLE_NS (1e3 / 168)
#define HANG_SECONDS 60

// The protocol. Every event but a POSTED_WRITE waits for commands, up to one that resumes.
enum { POWER_ON, RESET, WAKE, READ, WRITE, POSTED_WRITE };
typedef struct { double time_ns; uint32_t kind, address, value, size; } Event;
enum { RESUME, RESUME_STEADY, INTERRUPT, LOAD_FLASH };
typedef struct { double wake_ns; uint32_t kind, address, value, size; } Command;

static double instruction_ns;
// -icount takes only powers of two, so QEMU's time is a multiple of the board's.
static double qemu_per_board_ns;
static MemoryRegion flash, boot_alias, system_memory, peripherals, gpio;
static Timer wake_timer;
static double wake_ns = -1;
static void *processor;
// Odd while the parent has the turn.
static atomic_uint turns;

// Reads that will give the same value until something else happens, so that polling is cheap.
static struct { uint32_t address, size, value; } steady[8];
static unsigned steady_count;

// What was written to the ports' registers.
static union { uint8_t bytes[PORT_BYTES]; uint32_t words[PORT_BYTES / 4]; } ports[GPIO_PORTS];

static void die(const char *cause) {
  fprintf(stderr, "%s\n", cause);
  _exit(1);
}

static void receive(void *into, size_t size) {
  if (fread(into, size, 1, stdin) != 1) die("the parent has gone");
}

static void send(uint32_t kind, uint32_t address, uint32_t value, uint32_t size) {
  Event event = {
    qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL) / qemu_per_board_ns, kind, address, value, size,
  };
  fwrite(&event, sizeof event, 1, stdout);
}

static void load_flash(uint32_t offset, uint32_t size) {
  if ((uint64_t)offset + size > FLASH_BYTES) die("a load is outside the flash");
  receive((char *)memory_region_get_ram_ptr(&flash) + offset, size);
  memory_region_flush_rom_device(&flash, offset, size);
}

static Command ask(uint32_t kind, uint32_t address, uint32_t value, uint32_t size) {
  Command command;
  turns++;
  send(kind, address, value, size);
  fflush(stdout);
  for (;;) {
    receive(&command, sizeof command);
    if (command.kind == LOAD_FLASH) load_flash(command.address, command.size);
    else if (command.kind != INTERRUPT) break;
    else qemu_set_irq(qdev_get_gpio_in(processor, command.address), command.value);
  }
  turns++;
  if (command.kind != RESUME_STEADY) steady_count = 0;
  if (command.wake_ns != wake_ns) {
    wake_ns = command.wake_ns;
    // One more, or rounding could report a time just short of it, and be asked to wait for ever.
    timer_mod_ns(&wake_timer, (int64_t)ceil(wake_ns * qemu_per_board_ns) + 1);
  }
  return command;
}

static uint64_t on_read(void *start, uint64_t offset, unsigned size) {
  uint32_t address = (uintptr_t)start + offset;
  for (unsigned i = 0; i < steady_count; i++) {
    if (steady[i].address == address && steady[i].size == size) return steady[i].value;
  }
  Command reply = ask(READ, address, 0, size);
  if (reply.kind == RESUME_STEADY && steady_count < sizeof steady / sizeof *steady) {
    steady[steady_count].address = address;
    steady[steady_count].size = size;
    steady[steady_count++].value = reply.value;
  }
  return reply.value;
}

static void on_write(void *start, uint64_t offset, uint64_t value, unsigned size) {
  ask(WRITE, (uintptr_t)start + offset, value, size);
}

// Most accesses are to the ports. Only a read of the pins themselves has to wait for the parent.
static uint64_t on_gpio_read(void *start, uint64_t offset, unsigned size) {
  uint32_t at = offset % PORT_BYTES, value = 0;
  if (at / 4 == IDR / 4) return on_read(start, offset, size);
  memcpy(&value, ports[offset / PORT_BYTES].bytes + at, size);
  return value;
}

// The parent is told each register whole, and a store to BSRR as what it leaves in ODR.
static void on_gpio_write(void *start, uint64_t offset, uint64_t value, unsigned size) {
  uint32_t port = offset / PORT_BYTES, at = offset % PORT_BYTES, *words = ports[port].words;
  memcpy(ports[port].bytes + at, &value, size);
  if (at / 4 == BSRR / 4) {
    // Setting a bit wins over resetting it (section 8.4.7).
    uint32_t set = words[BSRR / 4] & 0xffff, reset = words[BSRR / 4] >> 16;
    words[ODR / 4] = (words[ODR / 4] & ~reset) | set;
    words[BSRR / 4] = 0;
    at = ODR;
  }
  send(POSTED_WRITE, GPIO_START + port * PORT_BYTES + at / 4 * 4, words[at / 4], 4);
}

static void on_wake(void *unused) {
  wake_ns = -1;
  ask(WAKE, 0, 0, 0);
}

static void on_reset(void *unused) {
  // QEMU resets its machine once before the first instruction.
  if (qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL) > 0) ask(RESET, 0, 0, 0);
}

static void *find(const char *path, const char *type) {
  void *object = object_resolve_path_type(path, type, NULL);
  if (!object) die("the machine is not QEMU 7.2's netduinoplus2");
  return object;
}

static void on_machine_made(Notifier *notifier, void *unused) {
  static const MemoryRegionOps ops = {.read = on_read, .write = on_write};
  static const MemoryRegionOps gpio_ops = {.read = on_gpio_read, .write = on_gpio_write};
  memory_region_init_rom_device_nomigrate(&flash, NULL, &ops, (void *)FLASH_START, "bridge.flash",
                                          FLASH_BYTES, &error_fatal);
  memory_region_init_alias(&boot_alias, NULL, "bridge.boot", &flash, 0, FLASH_BYTES);
  memory_region_init_io(&system_memory, NULL, &ops, (void *)SYSTEM_START, "bridge.system",
                        SYSTEM_BYTES);
  memory_region_init_io(&peripherals, NULL, &ops, (void *)PERIPHERAL_START, "bridge.peripherals",
                        PERIPHERAL_BYTES);
  memory_region_init_io(&gpio, NULL, &gpio_ops, (void *)GPIO_START, "bridge.gpio", sizeof ports);
  MemoryRegion *bus = get_system_memory();
  memory_region_add_subregion_overlap(bus, 0, &boot_alias, 1);
  memory_region_add_subregion_overlap(bus, FLASH_START, &flash, 1);
  memory_region_add_subregion_overlap(bus, SYSTEM_START, &system_memory, 1);
  memory_region_add_subregion_overlap(bus, PERIPHERAL_START, &peripherals, 1);
  memory_region_add_subregion_overlap(bus, GPIO_START, &gpio, 2);

  // SysTick, and so getTime, must count 168 MHz in the board's time. Periods are in 2^-32 ns.
  qemu_per_board_ns = icount_to_ns(1) / instruction_ns;
  void *system_clock = find("/machine/SYSCLK", "clock");
  clock_set(system_clock, (uint64_t)ldexp(CYCLE_NS * qemu_per_board_ns, 32));
  clock_propagate(system_clock);

  processor = find("", "armv7m");
  timer_init_full(&wake_timer, NULL, QEMU_CLOCK_VIRTUAL, 1, 0, on_wake, NULL);
  qemu_register_reset(on_reset, NULL);
  ask(POWER_ON, 0, 0, 0);
}

// Ends QEMU when the parent has gone, however it went, and when the parent would wait for ever.
static void *keep_watch(void *unused) {
  struct pollfd hang_up = {.fd = STDIN_FILENO};
  unsigned seen = turns, seconds = 0;
  while (poll(&hang_up, 1, 1000) <= 0) {
    unsigned now = turns;
    seconds = now == seen && now % 2 == 0 ? seconds + 1 : 0;
    seen = now;
    if (seconds > HANG_SECONDS) die("it did nothing for a minute");
  }
  die("the parent has gone");
  return NULL;
}

int qemu_plugin_version = 1;

int qemu_plugin_install(uint64_t id, const void *info, int argc, char **argv) {
  static Notifier machine_made = {.notify = on_machine_made};
  pthread_t watcher;
  if (argc != 1 || sscanf(argv[0], "instruction_ns=%lf", &instruction_ns) != 1) return -1;
  qemu_add_machine_init_done_notifier(&machine_made);
  return pthread_create(&watcher, NULL, keep_watch, NULL);
}
