/** The board modules. A copy of the package on a server has no folder to list them from. */
export const MODULE_NAMES: readonly string[] = [
  "CharacterLcd",
  "KS0108",
  "KS0108Pio",
  "KS0108Test",
  "LcdUnicode",
  "LcdWidgets",
  "OTA5182A",
  "OTA5182APio",
  "ST7066",
  "ST7066Small",
  "Touch4Wire",
];
