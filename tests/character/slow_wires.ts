import { Line } from "../../mod.ts";

/**
 * Gives a character module's data lines the lag of long leads on weak pull-ups: while E is low, the
 * host reads them as they were `lagNs` ago. While E is high the chip drives them, which is quick.
 */
export function slowDataLines({ port, clock }, lagNs) {
  const history = [];
  port.watch((timeNs, levels) => history.push({ timeNs, levels }));
  const readSettled = port.read.bind(port);
  port.read = () => {
    const settled = readSettled();
    if (history.at(-1).levels & Line.E) return settled;
    const earlier = history.findLast(({ timeNs }) => timeNs <= clock.nowNs() - lagNs);
    return settled & ~0xff | earlier.levels & 0xff;
  };
}
