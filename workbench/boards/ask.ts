import { quote, refuse } from "../../src/check.ts";
import { ANSWER, QUESTION, readReport, type Report } from "./report.ts";
import { type Link, upload } from "../flash/tool.ts";

/**
 * Asks the board on a port what it is. Its program is left running, unless that has left it too
 * little memory to answer.
 */
export async function askBoard(link: Link): Promise<Report> {
  for (const keep of [true, false]) {
    const report = readReport(await upload(QUESTION, { ...link, keep, until: `${ANSWER}{` }));
    if (report) return report;
  }
  return refuse(`upload to ${quote(link.port)}`, "the board did not say what it is");
}
