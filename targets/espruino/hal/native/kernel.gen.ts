// Generated from data/ by `deno task tables`. Do not edit.
// Sources 783ceb8d838e9a82, compiled by arm-none-eabi-gcc 12.2.1.

/** The 592 bytes of data/kernel/strobe.c, in base 64. */
export const KERNEL_IMAGE =
  "AAAAAAIASQBDGFh4U1wAAhhDcEcQtQtLe0QbeMMYGACaBwjQFCIYeEJDCAAsMooYkEIB0QgAEL0ceAEzBHABMPbnwEbk////ATj93HBHAwACaHC1BAAUIEJDLDOaGJNCD9Egaf/38P9jaqJqGmAgaf/36v/jaSJqGmAgaf/35P9wvRgAIMgNQgHQGAAMMAVoQGgUMyhg4udwtQUADAD/99b/62gAKwnQ/yMhARlAgCMbARxAKAAhQ//3yf9oaf/3w/9wvTC1BAAQAJhCA9IlXApclUIA0DC9ATD25xC1DADIsAGp//eW/yEA//fV/0iwEL0wtcmwDQABqf/3i/8EACkA//ek/2Bp//ee/0mwML3wtcuwFQAOAAOpAZP/93r/DUspAHtEH3gAkP/3tf8Bm/+y7BnfGX0ZNBl1GYAmNgGsQgHRS7DwvSF4AJgxQ//3o/8BNPTnwEbY/v//8LXTsAeRC6kEAAiSCZP/91P/FCE0SwUAe0QaeANoLDJLQ5sY4xgEkwAjAZMDk29oAZufQgHYU7DwvQGZBJj/9zP/KkoHmXpEE3gbGMsYBZMTeAiaGxjTGAaTAZsEmPwYIQD/9yH/4RkGAASY//cc/wAkBwCraAKTo0IM2QmbACsN0SIAApsGmQWY//dt/wKbBACDQgPRAZsBMwGTx+cALgPQMQAoAP/3Sf8Dmz4ZnkID0DEAKAD/90H/BZsMSRtdBpo5QBNVGUOAIxsBGUMoAP/3NP+raAE0A5ecQgHQcxwDkwAmxufARoj+//9a/v//APf//w==";

// Where each function starts, with bit 0 set for Thumb code.
export const SEND_AT = 221;
export const SEND_PULSE_AT = 243;
export const SEND_RUN_AT = 273;
export const SEND_CHANGES_AT = 349;
