/// <reference lib="dom" />
import { javascript } from "@codemirror/lang-javascript";
import { EditorState, type Extension, Prec, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap } from "@codemirror/view";
import { basicSetup } from "codemirror";

const markAt = StateEffect.define<number | undefined>();

/** The line of an error, until the next edit. */
const errorLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { docChanged, effects }) {
    const effect = effects.find((effect) => effect.is(markAt));
    if (!effect) return docChanged ? Decoration.none : marks;
    const mark = Decoration.line({ class: "error-line" });
    return effect.value === undefined ? Decoration.none : Decoration.set(mark.range(effect.value));
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** The program's editor. */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: HTMLElement, onEdit: (text: string) => void, onRun: () => void) {
    this.#extensions = [
      basicSetup,
      javascript(),
      errorLine,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit(this.text)),
      Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => (onRun(), true) }])),
    ];
    this.#view = new EditorView({ parent });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Replaces the text, as an edit that can be undone. */
  set text(insert: string) {
    const changes = this.#view.state.changes({ from: 0, to: this.text.length, insert });
    this.#view.dispatch({ changes, selection: { anchor: changes.newLength } });
  }

  /** Starts on another program, with no history. */
  open(doc: string): void {
    this.#view.setState(EditorState.create({ doc, extensions: this.#extensions }));
    this.#view.dispatch({ selection: { anchor: this.#view.state.doc.length } });
  }

  /** Adds whole lines below the cursor's line. */
  insertLines(code: string): void {
    const { doc, selection } = this.#view.state;
    const { to: from, length } = doc.lineAt(selection.main.head);
    const insert = length ? `\n${code}` : `${code}\n`;
    const anchor = from + insert.length;
    this.#view.dispatch({ changes: { from, insert }, selection: { anchor }, scrollIntoView: true });
  }

  /** Marks the line of an error, or with none takes the mark away. */
  markLine(line?: number): void {
    this.#view.dispatch({ effects: markAt.of(line === undefined ? line : this.#startOf(line)) });
  }

  /** Puts the cursor on a line. */
  goToLine(line: number): void {
    this.#view.dispatch({ selection: { anchor: this.#startOf(line) }, scrollIntoView: true });
    this.#view.focus();
  }

  #startOf(line: number): number {
    const { doc } = this.#view.state;
    return doc.line(Math.min(line, doc.lines)).from;
  }
}
