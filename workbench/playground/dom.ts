/// <reference lib="dom" />

/** Makes an element. Strings among its children become text, never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** The element of the page with that id. */
export function byId<Type extends HTMLElement = HTMLInputElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** Fills a list of choices. Each is a value and its label. */
export function setOptions(
  select: HTMLElement,
  options: readonly (readonly [value: string, label: string])[],
): void {
  select.replaceChildren(...options.map(([value, label]) => h("option", { value }, label)));
}

/** Sets an element's text if that changes it, so that a screen reader hears news alone. */
export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

const KEPT_CHARACTERS = 20_000;

/** Adds to a console, which keeps its end in view and forgets its start. */
export function appendLog(log: HTMLElement, text: string): void {
  if (!text) return;
  const atEnd = log.scrollHeight - log.scrollTop - log.clientHeight < 8;
  log.textContent = (log.textContent + text).slice(-KEPT_CHARACTERS);
  if (atEnd) log.scrollTop = log.scrollHeight;
}

/** Offers the user a file. */
export function download(name: string, type: string, parts: BlobPart[]): void {
  const href = URL.createObjectURL(new Blob(parts, { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
