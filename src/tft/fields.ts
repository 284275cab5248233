/** A field of a register, by the sheet's name. S3 has none there, and is `CONTRAST` here. */
export type TftField =
  | "GRB"
  | "STB"
  | "SHDB"
  | "SHCB"
  | "GAMAH"
  | "PDTY"
  | "FBV"
  | "DITHB"
  | "PFON"
  | "CONTRAST"
  | "FPOL"
  | "UD"
  | "SHL"
  | "VDC_EN"
  | "VCOMDC"
  | "PALM"
  | "PAL"
  | "SEL"
  | "BRADJ"
  | "DDL"
  | "FRAD"
  | "HDL"
  | "VCSL"
  | "GAMSEL";

// The registers that the driver names (section 9). The sheet only numbers them, as S0 to S14.
export const POWER = 0;
export const CONTRAST = 3;
export const SCAN = 4;
export const FORMAT = 6;
export const BRIGHTNESS = 7;

/** An address has four bits. */
export const REGISTER_COUNT = 16;

// The bits of POWER. Reset and standby are active low.
export const GRB = 0x08;
export const STB = 0x04;
/** Runs the backlight's boost converter. */
export const SHDB = 0x02;
/** Runs the charge pump. */
export const SHCB = 0x01;

// The bits of SCAN. Each mirrors the picture when it is low.
export const UD = 0x02;
export const SHL = 0x01;

// The bits of FORMAT, above the three of SEL.
export const PALM = 0x10;
export const PAL = 0x08;

/** Where a field is. It is one number, as an object for each field would fill a small memory. */
export type Place = number;

function place(address: number, mask: number): Place {
  return address << 8 | mask;
}

/** The register that holds a field. */
export function addressOf(field: Place): number {
  return field >> 8;
}

/** A field's bits in its register. */
export function maskOf(field: Place): number {
  return field & 0xff;
}

/** Section 9. */
export const FIELDS: Readonly<Record<TftField, Place>> = {
  GRB: place(POWER, GRB),
  STB: place(POWER, STB),
  SHDB: place(POWER, SHDB),
  SHCB: place(POWER, SHCB),
  GAMAH: place(1, 0xe0),
  PDTY: place(1, 0x18),
  FBV: place(1, 0x07),
  DITHB: place(2, 0x08),
  PFON: place(2, 0x04),
  CONTRAST: place(CONTRAST, 0x0f),
  FPOL: place(SCAN, 0x08),
  UD: place(SCAN, UD),
  SHL: place(SCAN, SHL),
  VDC_EN: place(5, 0x40),
  VCOMDC: place(5, 0x3f),
  PALM: place(FORMAT, PALM),
  PAL: place(FORMAT, PAL),
  SEL: place(FORMAT, 0x07),
  BRADJ: place(BRIGHTNESS, 0x7f),
  DDL: place(8, 0x1f),
  FRAD: place(10, 0x30),
  HDL: place(10, 0x0f),
  VCSL: place(12, 0x07),
  GAMSEL: place(14, 0x10),
};

/** S0 to S14 after a reset. */
// deno-fmt-ignore
export const DEFAULTS: Uint8Array = new Uint8Array([
  0x0d, 0x04, 0x03, 0x08, 0x03, 0x20, 0x00, 0x40,
  0x00, 0x00, 0x00, 0x00, 0x05, 0x00, 0x03,
]);
