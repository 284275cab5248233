import * as R from "./registers.ts";
import { Shifters } from "./shifters.ts";
import { unmodelled } from "./unmodelled.ts";

/** What the four state machines of a block have in common. */
export interface Shared {
  readonly code: Uint16Array;
  irq: number;
  /** FDEBUG. */
  debug: number;
  levels: number;
  directions: number;
  /** Samples every GPIO. */
  inputs(): number;
}

// What an instruction came to. One that waits on a pin has to look again at each cycle.
export const DONE = 0, BLOCKED = 1, WATCHING = 2;
const NONE = -1;

const rotate = (bits: number, left: number) => bits << left | bits >>> 32 - left;

function reverse(bits: number): number {
  let reversed = 0;
  for (let i = 0; i < 32; i++) reversed = reversed << 1 | bits >> i & 1;
  return reversed;
}

/** Executes PIO instructions (RP2040 datasheet 3.4 and 3.5). It knows nothing of time. */
export class StateMachine {
  readonly shifters: Shifters = new Shifters();
  execControl: number = R.PIO_SM0_EXECCTRL_RESET;
  pinControl: number = R.PIO_SM0_PINCTRL_RESET;
  pc = 0;
  /** The cycles to skip after the last step. */
  delay = 0;
  /** Whether an instruction from the INSTR register has stalled. */
  forced = false;
  #x = 0;
  #y = 0;
  /** An instruction to run in place of the one at `pc`. */
  #latch = NONE;
  #target = NONE;
  #raised = false;

  constructor(readonly shared: Shared, readonly index: number) {}

  /** SM_RESTART. */
  restart(): void {
    Object.assign(this.shifters, { outCount: 32, inCount: 0, isr: 0 });
    this.#latch = NONE;
    this.forced = this.#raised = false;
  }

  /** Runs an instruction that was written to INSTR. */
  force(instruction: number): void {
    this.#latch = instruction;
    this.forced = true;
    this.step();
  }

  /** Runs one cycle. */
  step(): number {
    const { execControl, pinControl, pc } = this, latched = this.#latch;
    const instruction = latched === NONE ? this.shared.code[pc] : latched;
    this.#latch = this.#target = NONE;
    const outcome = this.#execute(instruction);
    this.shifters.refill();

    // A side-set acts even in a stall, and beats an OUT or SET of the same pin (3.5.1, 3.5.6).
    const sideBits = pinControl >>> R.PIO_SM0_PINCTRL_SIDESET_COUNT_LSB;
    const optional = execControl >> R.PIO_SM0_EXECCTRL_SIDE_EN_LSB & 1,
      field = instruction >> 8 & 31;
    if (sideBits > optional && (!optional || field & 16)) {
      const base = pinControl >> R.PIO_SM0_PINCTRL_SIDESET_BASE_LSB & 31;
      const toDirections = (execControl & R.PIO_SM0_EXECCTRL_SIDE_PINDIR_BITS) !== 0;
      this.#drive(toDirections, field >> 5 - sideBits, base, sideBits - optional);
    }
    this.delay = 0;
    if (outcome !== DONE) {
      this.#latch = latched;
      return outcome;
    }
    // INSTR, OUT EXEC and MOV EXEC ignore their delay (3.4.5, 3.5.7).
    if (!this.forced && this.#latch === NONE) this.delay = field & 31 >> sideBits;
    this.forced = false;
    if (this.#target !== NONE) this.pc = this.#target;
    else if (latched === NONE) {
      const wraps = pc === (execControl >> R.PIO_SM0_EXECCTRL_WRAP_TOP_LSB & 31);
      this.pc = (wraps ? execControl >> R.PIO_SM0_EXECCTRL_WRAP_BOTTOM_LSB : pc + 1) & 31;
    }
    return DONE;
  }

  #execute(instruction: number): number {
    const { shifters } = this, kind = instruction >> 5 & 7, operand = instruction & 31;
    switch (instruction >> 13) {
      case 0: // JMP
        if (this.#holds(kind)) this.#target = operand;
        return DONE;
      case 1:
        return this.#wait(kind >> 2, kind & 3, operand);
      case 2: { // IN
        const pushes = shifters.autopush && shifters.fills(operand || 32);
        if (pushes && shifters.rx.full) return this.#flag(R.PIO_FDEBUG_RXSTALL_LSB);
        shifters.shiftIn(this.#source(kind), operand || 32);
        if (pushes) shifters.push();
        return DONE;
      }
      case 3: // OUT. An empty OSR cannot be filled and shifted in one cycle (3.5.4.2).
        if (shifters.autopull && shifters.drained) {
          return shifters.tx.level > 0 ? WATCHING : this.#flag(R.PIO_FDEBUG_TXSTALL_LSB);
        }
        this.#store(kind, shifters.shiftOut(operand || 32), operand || 32);
        return DONE;
      case 4:
        return kind & 4 ? this.#pull(kind & 2, kind & 1) : this.#push(kind & 2, kind & 1);
      case 5: { // MOV. Its destinations are OUT's, but for EXEC and OSR.
        const source = this.#source(operand & 7), operation = operand >> 3;
        if (kind === 3 || operation === 3) unmodelled("a reserved form of PIO's MOV");
        const value = operation === 0 ? source : operation === 1 ? ~source : reverse(source);
        if (kind === 7) shifters.load(value);
        else this.#store(kind === 4 ? 7 : kind, value, 0);
        return DONE;
      }
      case 6:
        return this.#irq(kind, this.#irqBit(operand));
    }
    // SET
    if (kind === 1 || kind === 2) this.#store(kind, operand, 0);
    else if (kind & 3) unmodelled("a reserved form of PIO's SET");
    else {
      const base = this.pinControl >> R.PIO_SM0_PINCTRL_SET_BASE_LSB & 31;
      this.#drive(
        kind === 4,
        operand,
        base,
        this.pinControl >> R.PIO_SM0_PINCTRL_SET_COUNT_LSB & 7,
      );
    }
    return DONE;
  }

  #holds(condition: number): boolean {
    switch (condition) {
      case 0:
        return true;
      case 1:
        return this.#x === 0;
      case 2:
        return (this.#x = this.#x - 1 | 0) !== -1;
      case 3:
        return this.#y === 0;
      case 4:
        return (this.#y = this.#y - 1 | 0) !== -1;
      case 5:
        return this.#x !== this.#y;
      case 6: {
        const pin = this.execControl >> R.PIO_SM0_EXECCTRL_JMP_PIN_LSB & 31;
        return (this.shared.inputs() >> pin & 1) === 1;
      }
    }
    return !this.shifters.drained;
  }

  #source(source: number): number {
    const { shifters, execControl } = this;
    switch (source) {
      case 0: {
        const base = this.pinControl >> R.PIO_SM0_PINCTRL_IN_BASE_LSB & 31;
        return rotate(this.shared.inputs(), 32 - base);
      }
      case 1:
        return this.#x;
      case 2:
        return this.#y;
      case 3:
        return 0;
      case 4:
        return unmodelled("a reserved PIO source");
      case 5: {
        const fifo = execControl & R.PIO_SM0_EXECCTRL_STATUS_SEL_BITS ? shifters.rx : shifters.tx;
        return fifo.level < (execControl & R.PIO_SM0_EXECCTRL_STATUS_N_BITS) ? -1 : 0;
      }
    }
    return source === 6 ? shifters.isr : shifters.osr;
  }

  /** Writes one of OUT's destinations. `count` is the ISR's shift count, if that is the one. */
  #store(destination: number, value: number, count: number): void {
    if (destination === 1) this.#x = value;
    else if (destination === 2) this.#y = value;
    else if (destination === 5) this.#target = value & 31;
    else if (destination === 7) this.#latch = value & 0xffff;
    else if (destination === 6) {
      this.shifters.isr = value;
      this.shifters.inCount = count;
    } else if (destination !== 3) {
      const base = this.pinControl >> R.PIO_SM0_PINCTRL_OUT_BASE_LSB & 31;
      const pins = this.pinControl >> R.PIO_SM0_PINCTRL_OUT_COUNT_LSB & 63;
      this.#drive(destination === 4, value, base, pins);
    }
  }

  #drive(directions: boolean, value: number, base: number, count: number): void {
    const { shared } = this, mask = rotate(count < 32 ? (1 << count) - 1 : -1, base);
    const bits = rotate(value, base) & mask;
    if (directions) shared.directions = shared.directions & ~mask | bits;
    else shared.levels = shared.levels & ~mask | bits;
  }

  #wait(level: number, source: number, index: number): number {
    if (source === 3) unmodelled("a reserved form of PIO's WAIT");
    if (source < 2) {
      const pins = source === 0 ? this.shared.inputs() : this.#source(0);
      return (pins >> index & 1) === level ? DONE : WATCHING;
    }
    const bit = this.#irqBit(index);
    if (Number((this.shared.irq & bit) !== 0) !== level) return WATCHING;
    this.shared.irq &= ~bit;
    return DONE;
  }

  #irqBit(index: number): number {
    return 1 << (index & 16 ? index & 4 | index + this.index & 3 : index & 7);
  }

  #irq(mode: number, bit: number): number {
    if (mode & 2) this.shared.irq &= ~bit;
    else if (!this.#raised) this.shared.irq |= bit;
    this.#raised = mode === 1 && (this.shared.irq & bit) !== 0;
    return this.#raised ? WATCHING : DONE;
  }

  #push(ifFull: number, block: number): number {
    if (ifFull && !this.shifters.fills(0)) return DONE;
    if (this.shifters.rx.full) this.#flag(R.PIO_FDEBUG_RXSTALL_LSB);
    if (this.shifters.rx.full && block) return BLOCKED;
    this.shifters.push();
    return DONE;
  }

  #pull(ifEmpty: number, block: number): number {
    const { shifters } = this;
    if (ifEmpty ? !shifters.drained : shifters.autopull && shifters.outCount === 0) return DONE;
    if (shifters.tx.level === 0 && block) return this.#flag(R.PIO_FDEBUG_TXSTALL_LSB);
    shifters.load(shifters.tx.level > 0 ? shifters.tx.pop() : this.#x);
    return DONE;
  }

  #flag(lowestBit: number): number {
    this.shared.debug |= 1 << lowestBit + this.index;
    return BLOCKED;
  }
}
