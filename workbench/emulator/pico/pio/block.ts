import { ClockedMachine } from "./clocked_machine.ts";
import * as R from "./registers.ts";
import type { Shared } from "./state_machine.ts";
import { hex, unmodelled } from "./unmodelled.ts";

const MACHINE_BYTES = R.PIO_SM1_CLKDIV_OFFSET - R.PIO_SM0_CLKDIV_OFFSET;

/** One PIO block as the bus sees it (RP2040 datasheet 3.7). */
export class PioBlock implements Shared {
  readonly code: Uint16Array = new Uint16Array(32);
  readonly machines: readonly ClockedMachine[] = [0, 1, 2, 3].map((index) =>
    new ClockedMachine(this, index)
  );
  irq = 0;
  debug = 0;
  levels = 0;
  directions = 0;

  constructor(readonly inputs: () => number) {}

  /** Reads a register at clock `now`. */
  read(offset: number, now: number): number {
    if (offset >= R.PIO_SM0_CLKDIV_OFFSET && offset < R.PIO_INTR_OFFSET) {
      return this.#readMachine(offset - R.PIO_SM0_CLKDIV_OFFSET);
    }
    if ((offset & ~12) === R.PIO_RXF0_OFFSET) {
      const machine = this.machines[offset >> 2 & 3], { rx } = machine.shifters;
      machine.wake(now);
      if (rx.level > 0) return rx.pop();
      this.debug |= 1 << R.PIO_FDEBUG_RXUNDER_LSB + machine.index;
      return 0;
    }
    const each = (bits: (machine: ClockedMachine) => number, step = 1) =>
      this.machines.reduce((all, machine, i) => all | bits(machine) << step * i, 0);
    switch (offset) {
      case R.PIO_CTRL_OFFSET:
        return each(({ enabled }) => +enabled);
      case R.PIO_FSTAT_OFFSET:
        return each(({ shifters: { tx, rx } }) =>
          +rx.full << R.PIO_FSTAT_RXFULL_LSB | +!rx.level << R.PIO_FSTAT_RXEMPTY_LSB |
          +tx.full << R.PIO_FSTAT_TXFULL_LSB | +!tx.level << R.PIO_FSTAT_TXEMPTY_LSB
        );
      case R.PIO_FLEVEL_OFFSET:
        return each(
          ({ shifters: { tx, rx } }) => tx.level | rx.level << R.PIO_FLEVEL_RX0_LSB,
          R.PIO_FLEVEL_TX1_LSB,
        );
      case R.PIO_FDEBUG_OFFSET:
        return this.debug;
      case R.PIO_IRQ_OFFSET:
        return this.irq;
      case R.PIO_DBG_PADOUT_OFFSET:
        return this.levels;
      case R.PIO_DBG_PADOE_OFFSET:
        return this.directions;
    }
    return unmodelled(`reading PIO register ${hex(offset)}`);
  }

  /** Writes a register at clock `now`. */
  write(offset: number, value: number, now: number): void {
    if ((offset & ~12) === R.PIO_TXF0_OFFSET) {
      const machine = this.machines[offset >> 2 & 3], { tx } = machine.shifters;
      if (tx.full) this.debug |= 1 << R.PIO_FDEBUG_TXOVER_LSB + machine.index;
      else tx.push(value);
      return machine.wake(now);
    }
    if (offset === R.PIO_CTRL_OFFSET) this.#control(value, now);
    else if (offset === R.PIO_FDEBUG_OFFSET) this.debug &= ~value;
    else if (offset === R.PIO_IRQ_OFFSET) this.irq &= ~value;
    else if (offset === R.PIO_IRQ_FORCE_OFFSET) this.irq |= value & 0xff;
    else if (offset < R.PIO_INSTR_MEM0_OFFSET || offset >= R.PIO_INTR_OFFSET) {
      unmodelled(`writing PIO register ${hex(offset)}`);
    } else if (offset < R.PIO_SM0_CLKDIV_OFFSET) {
      this.code[offset - R.PIO_INSTR_MEM0_OFFSET >> 2] = value;
    } else this.#writeMachine(offset - R.PIO_SM0_CLKDIV_OFFSET, value, now);
    for (const machine of this.machines) machine.wake(now);
  }

  #control(value: number, now: number): void {
    this.machines.forEach((machine, i) => {
      machine.enabled = (value >> i & 1) === 1;
      if (value >> R.PIO_CTRL_CLKDIV_RESTART_LSB + i & 1) machine.restartDivider(now);
      if (!(value >> R.PIO_CTRL_SM_RESTART_LSB + i & 1)) return;
      machine.restart();
      machine.skipDelay(now);
    });
  }

  #readMachine(at: number): number {
    const machine = this.machines[at / MACHINE_BYTES | 0];
    switch (R.PIO_SM0_CLKDIV_OFFSET + at % MACHINE_BYTES) {
      case R.PIO_SM0_CLKDIV_OFFSET:
        return machine.divider;
      case R.PIO_SM0_EXECCTRL_OFFSET:
        return machine.execControl | +machine.forced << R.PIO_SM0_EXECCTRL_EXEC_STALLED_LSB;
      case R.PIO_SM0_SHIFTCTRL_OFFSET:
        return machine.shifters.control;
      case R.PIO_SM0_ADDR_OFFSET:
        return machine.pc;
      case R.PIO_SM0_INSTR_OFFSET:
        return this.code[machine.pc];
    }
    return machine.pinControl;
  }

  #writeMachine(at: number, value: number, now: number): void {
    const machine = this.machines[at / MACHINE_BYTES | 0];
    switch (R.PIO_SM0_CLKDIV_OFFSET + at % MACHINE_BYTES) {
      case R.PIO_SM0_CLKDIV_OFFSET:
        return machine.divide(value, now);
      case R.PIO_SM0_EXECCTRL_OFFSET:
        if (value & (R.PIO_SM0_EXECCTRL_OUT_STICKY_BITS | R.PIO_SM0_EXECCTRL_INLINE_OUT_EN_BITS)) {
          unmodelled("PIO's OUT_STICKY and INLINE_OUT_EN");
        }
        return void (machine.execControl = value & ~(1 << R.PIO_SM0_EXECCTRL_EXEC_STALLED_LSB));
      case R.PIO_SM0_SHIFTCTRL_OFFSET:
        return machine.shifters.configure(value);
      case R.PIO_SM0_INSTR_OFFSET:
        return machine.force(value & 0xffff);
      case R.PIO_SM0_PINCTRL_OFFSET:
        machine.pinControl = value;
    }
  }
}
