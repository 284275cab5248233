// Generated from data/ by `deno task tables`. Do not edit.
// Sources 9906c54699c4c0fd, compiled by arm-none-eabi-gcc 12.2.1.

/** The 540 bytes of data/kernel/strobe.c, in base 64. */
export const KERNEL_IMAGE =
  "AAAAAAIASQBDGFh4U1wAAhhDcEcwtQlLe0QbeMoYyVwUI0tDEQAsM8QYoEIB0dAYML0NeAExBXABMPbn5P///zC1BAAQAJhCA9IlXApclUIA0DC9ATD25wE4/dxwRwMAAmhwtQQAFCBCQywzmhiTQg/RoGj/9/D/Y2qiahpgoGj/9+r/42kiahpgoGj/9+T/cL0YACDIDUIB0BgADDAFaEBoFDMoYOLncLUFAAwA//fW/2toACsJ0P8jIQEZQIAjGwEcQCgAIUP/98n/6Gj/98P/cL1wtciwAawOAAEAIAAVAP/3l/8ALgHQACNjYCkAIAD/99n/SLBwvfC1FQDLsAOvAJEBADgAAZP/94P/DkspAHtEHng4AP/3xv/2sgCbrBkcGQGbnhl1GYAmAJs2AV0ZrEIB0Uuw8L0heDgAMUP/97L/ATT05+r+///wtdGwBZEBAAmoACUGkgeT//da/wCVAZANn69CAdhRsPC9KQABmP/3R/8nSgWZekQTeHwZGxjLGAOTE3gGmhsYIQDTGAGYBJP/9zb/4RkGAAGY//cx/wAkApAOn6dCC9kHmwArCtEiADsABJkDmP/3Qf8EAIdCAdEBNc3nAC4D0DEACaj/92r/ApseGQCbnkID0DEACaj/92H/A5sEmhtdCkkTVQKaCagRQBlDgCMbARlD//dT/wKbATQAk7xCAdBzHACTACbI54L+//8A9///";

// Where each function starts, with bit 0 set for Thumb code.
export const DELAY_AT = 89;
export const SEND_AT = 213;
export const SEND_RUN_AT = 251;
export const SEND_CHANGES_AT = 333;
