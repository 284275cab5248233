/** Copies the character codes of a text to its bytes from `offset`, as far as they fit. */
export type TextWriter = (text: string, offset?: number) => void;

/** A {@linkcode TextWriter} for runtimes on which a loop is quick. */
export function loopWriter(bytes: Uint8Array): TextWriter {
  return (text, offset = 0) => {
    const count = Math.min(text.length, bytes.length - offset);
    for (let i = 0; i < count; i++) bytes[offset + i] = text.charCodeAt(i);
  };
}
