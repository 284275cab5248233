// The stand-in cannot run machine code. These props let a module set up its native kernel all the
// same, so that it allocates what it would on the board. Nothing reaches the display.
import { SIO_GPIO_OUT_SET } from "../../../targets/espruino/hal/native/registers.ts";

/** Each call of the kernel takes this much longer than the last, so that timing it succeeds. */
const SLOWER_US = 20;
const MOST_US = 2000;

/** Board code that makes the stand-in pass for an RP2040, whose registers are the simplest. */
export const KERNEL_PROPS: string = `(function () {
  var level = 0, us = 0;
  process.env.BOARD = "STAND_IN_RP2040";
  global.poke32 = (address) => { level = +(address == ${SIO_GPIO_OUT_SET}); };
  Pin.prototype.getInfo = function () { return { port: "D", num: this | 0, output: level }; };
  E.getAddressOf = () => 0x20000000;
  E.nativeCall = (at, signature, code) => Object.assign(() => {
    us = Math.min(us + ${SLOWER_US}, ${MOST_US});
    setTime(getTime() + us / 1e6);
  }, { code });
})()`;
