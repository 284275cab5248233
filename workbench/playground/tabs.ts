/// <reference lib="dom" />
import { byId } from "./dom.ts";

const tabs = () => [...document.querySelectorAll<HTMLElement>("[role=tab]")];

/** Shows the panel with that name. */
export function selectTab(name: string): void {
  for (const tab of tabs()) {
    const chosen = tab.id === `tab-${name}`;
    tab.ariaSelected = `${chosen}`;
    tab.tabIndex = chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls")!).hidden = !chosen;
  }
}

/** Makes the tabs answer clicks and the arrow keys. */
export function startTabs(): void {
  for (const tab of tabs()) {
    tab.onclick = () => selectTab(tab.id.slice("tab-".length));
    tab.onkeydown = (event) => {
      const shown = tabs().filter(({ hidden }) => !hidden), at = shown.indexOf(tab);
      const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      const target = shown.at(next % shown.length)!;
      target.focus();
      target.click();
    };
  }
  selectTab("memory");
}
