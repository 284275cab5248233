// Generated from data/ by `deno task tables`. Do not edit.
// Sources 14595ac1c3d1bb34, compiled by arm-none-eabi-gcc 12.2.1.

/** The 660 bytes of data/kernel/strobe.c, in base 64. */
export const KERNEL_IMAGE =
  "AAAAAAIASQBDGFh4U1wAAhhDcEdwtRVLe0QbeMMYGACaBwjQHCIYeEJDCAA0MooYgkIJ0QgAHCEDAAJoNDNKQ5oYk0IF0XC9HHgBMwRwATDu555pXWl0QiloNEAMQgPRKWixQyFDKWAcM+rn5P///wE4/dxwRwMAAmhwtQQAHCBCQzQzmhiTQg/RIGn/9/D/Y2qiahpgIGn/9+r/42kiahpgIGn/9+T/cL0YACDIDUIB0BgADDAFaEBoHDMoYOLncLUFAAwA//fW/+toACsJ0P8jIQEZQIAjGwEcQCgAIUP/98n/aGn/98P/cL0wtQQAEACYQgPSJVwKXJVCANAwvQEw9ucQtQwA4rABqf/3gv8hAP/31f9isBC9MLXjsA0AAan/93f/BAApAP/3pP9gaf/3nv9jsDC98LXlsAwAFQABk/8qGtiAI1sAmxoBmpNCFNMDqf/3Xv8NSykAe0QfeACQ/7LuGf/3q/8Bm6YZ5BnkGGQZgCUtAaZCAdFlsPC9MXgAmClD//eb/wE29OfARqD+///wte2wB5ELqQQACJIJk//3N/8cITdLBQB7RBp4A2g0MktDmxjjGASTACMBkwOTb2gBm59CAdhtsPC9AZkEmP/3F/8tSgeZekQTeBsYyxgFkxN4CJobGNMYBpMBmwSY/BghAP/3Bf/hGQYABJj/9wD/ACQHAKtoApOjQgPYAZsBMwGT1OcJmwArD9EFmxpdBpsbXZpCCdEiAAKbBpkFmP/3W/8CmwQAg0Lo0AAuA9AxACgA//c7/wObPhmeQgPQMQAoAP/3M/8FmwxJG10GmjlAE1UZQ4AjGwEZQygA//cm/6toATQDl5xCAdBzHAOTACbA58BGUP7//yL+//8A9///";

// Where each function starts, with bit 0 set for Thumb code.
export const SEND_AT = 261;
export const SEND_PULSE_AT = 283;
export const SEND_RUN_AT = 313;
export const SEND_CHANGES_AT = 405;
