/**
 * The contracts between a driver and a target's HAL.
 *
 * @module
 */
export type { CharacterBus } from "./deprecated/character_bus.ts";
export { BitBangSpi, type BitBangSpiOptions } from "./bit_bang_spi.ts";
export type { Clock } from "./clock.ts";
export type { SerialWiring } from "./expanders.ts";
export type { I2c } from "./i2c.ts";
export { Line, type LineName, type Port } from "./port.ts";
export type { Spi } from "./spi.ts";
export {
  type Buffers,
  type CharacterTransport,
  type Connect,
  DATA,
  type Transport,
} from "./transport.ts";
export type * from "./video.ts";
