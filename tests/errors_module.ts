// espruino: small
export { checkInteger, checkSwitch } from "../src/check.ts";
export { fail, rethrowFromBus } from "../src/errors.ts";
