/** The stand-in numbers its pins `D0` to `D47`, then sixteen each of `A`, `B` and `C`. */
export const PIN_NAMES: readonly string[] = Object.entries({ D: 48, A: 16, B: 16, C: 16 })
  .flatMap(([port, count]) => Array.from({ length: count }, (_, i) => port + i));
