import type { Fault } from "../display.ts";
import { type GraphicConnection, GraphicPort } from "./port.ts";
import { findWiringFaults } from "./wiring_faults.ts";

/**
 * Tests a graphic module's wiring by writing to it and reading back, so R/W must be wired. Returns
 * nothing if it is sound. It works where a driver cannot even start, and overwrites part of the
 * picture: call `refresh` on a driver that is already running.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { testGraphicWiring } from "@dotglass/lcd/graphic";
 * import { GraphicSimulator } from "@dotglass/lcd/sim";
 *
 * const sim = new GraphicSimulator("ABG128064A15");
 * assertEquals(testGraphicWiring(sim), []);
 * sim.port.faults.open("DB3");
 * assertEquals(testGraphicWiring(sim)[0].lines, ["DB3"]);
 * ```
 */
export function testGraphicWiring(connection: GraphicConnection): Fault[] {
  // A chip that cannot be reached cannot be polled, so the test waits blind.
  const port = new GraphicPort(connection);
  port.open(false);
  const faults = findWiringFaults(port, port.codes);
  port.close();
  return faults;
}
