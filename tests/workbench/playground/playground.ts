import { readFileSync } from "node:fs";

export const CONNECT = 'var lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5);\n';

/** Waits until an element has text that matches. */
export function shows(page, selector, hasText) {
  return page.locator(selector, { hasText }).first().waitFor({ state: "attached" });
}

/** Waits until the glass gives a screen reader this text. */
export function reads(page, name) {
  return page.getByRole("img", { name, exact: true }).waitFor();
}

/** Types over the editor's text. */
export async function type(page, code) {
  await page.getByRole("textbox", { name: "Program" }).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
}

/** Types a program and starts it from the keyboard. */
export async function run(page, code) {
  await type(page, code);
  await page.keyboard.press("ControlOrMeta+Enter");
}

export async function programOf(page) {
  return (await page.locator(".cm-line").allTextContents()).join("\n");
}

export function openTab(page, name) {
  return page.getByRole("tab", { name }).click();
}

/** Presses a button that saves a file, and gives the file. */
export async function saved(page, name) {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name }).click();
  return readFileSync(await (await download).path());
}
