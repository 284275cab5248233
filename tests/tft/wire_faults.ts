const LINES = ["CS", "SCL", "SDA"];
const PAIRS = [["CS", "SCL"], ["CS", "SDA"], ["SCL", "SDA"]];

/** Every single fault of the TFT's serial port, and what a self-test should call it. */
export const WIRE_FAULTS = [
  ...LINES.flatMap((line) => [
    [(faults) => faults.stuck(line, 0), `stuck-low ${line}`],
    [(faults) => faults.stuck(line, 1), `stuck-high ${line}`],
    [(faults) => faults.open(line), `no-answer ${LINES}`],
  ]),
  ...PAIRS.flatMap((pair) => [
    [(faults) => faults.short(...pair), `shorted ${pair}`],
    [(faults) => faults.swap(...pair), `no-answer ${LINES}`],
  ]),
];

export const named = (faults) => faults.map(({ kind, lines }) => `${kind} ${lines}`);
