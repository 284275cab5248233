// Generated from data/ by `deno task tables`. Do not edit.
// Sources 23ee0eefdf5e8248, compiled by arm-none-eabi-gcc 12.2.1.

/** The 540 bytes of data/kernel/strobe.c, in base 64. */
export const KERNEL_IMAGE =
  "AAAAAAIASQBDGFh4U1wAAhhDcEcwtQlLe0QbeMoYyVwUI0tDEQAsM8QYoEIB0dAYML0NeAExBXABMPbn5P///wE4/dxwRwMAAmhwtQQAFCBCQywzmhiTQg/RIGn/9/D/Y2qiahpgIGn/9+r/42kiahpgIGn/9+T/cL0YACDIDUIB0BgADDAFaEBoFDMoYOLncLUFAAwA//fW/+toACsJ0P8jIQEZQIAjGwEcQCgAIUP/98n/aGn/98P/cL0wtQQAEACYQgPSJVwKXJVCANAwvQEw9udwtciwAawOAAEAIAAVAP/3l/8ALgHQACPjYCkAIAD/983/SLBwvfC1FQDLsAOvAJEBADgAAZP/94P/DkspAHtEHng4AP/3uv/2sgCbrBkcGQGbnhl1GYAmAJs2AV0ZrEIB0Uuw8L0heDgAMUP/96b/ATT05+r+///wtdGwBZEBAAmoACUGkgeT//da/wCVAZAKn69CAdhRsPC9KQABmP/3R/8nSgWZekQTeHwZGxjLGAOTE3gGmhsYIQDTGAGYBJP/9zb/4RkGAAGY//cx/wAkApALn6dCC9kHmwArCtEiADsABJkDmP/3f/8EAIdCAdEBNc3nAC4D0DEACaj/917/ApseGQCbnkID0DEACaj/91X/A5sEmhtdCkkTVQKaCagRQBlDgCMbARlD//dH/wKbATQAk7xCAdBzHACTACbI54L+//8A9///";

// Where each function starts, with bit 0 set for Thumb code.
export const SEND_AT = 213;
export const SEND_RUN_AT = 251;
export const SEND_CHANGES_AT = 333;
