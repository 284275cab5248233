// espruino: small
// ST7066 for SAVE_ON_FLASH builds, which lack arrow functions.
export * from "./ST7066.ts";
