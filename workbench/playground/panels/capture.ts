/// <reference lib="dom" />
import { byId } from "../dom.ts";

/** Hands over a capture that is chosen, or dropped anywhere on the page, with its settings. */
export function startCapturePanel(
  play: (file: File, pins: string, running: boolean) => void,
): void {
  const input = byId("capture-file");
  let last: File | undefined;
  const take = (file: File | undefined) => {
    if (!file) return;
    last = file;
    byId("capture-again").disabled = false;
    byId("capture-name").textContent = file.name;
    play(file, byId("capture-pins").value, byId("capture-running").checked);
  };
  input.onchange = () => {
    take(input.files?.[0]);
    // Otherwise choosing the same file again, after it has changed, would be no change.
    input.value = "";
  };
  byId("capture-choose").onclick = () => input.click();
  byId("capture-again").onclick = () => take(last);
  // These run before the editor's own handler, which would paste the file into the program.
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") take(event.dataTransfer.files[0]);
    }, true);
  }
}
