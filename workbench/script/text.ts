/** Text as its UTF-8 bytes, a character for each, which is how a board's strings hold it. */
export function toBytes(text: string): string {
  return text.replace(
    /[^\0-\x7f]+/g,
    (run) => Array.from(new TextEncoder().encode(run), (b) => String.fromCharCode(b)).join(""),
  );
}

/** A board's string as text: UTF-8 if it is valid as such, and otherwise Latin-1. */
export function fromBytes(bytes: string): string {
  return bytes.replace(/[\x80-\xff]+/g, (run) => {
    const text = new TextDecoder().decode(Uint8Array.from(run, (c) => c.charCodeAt(0)));
    return text.includes("\ufffd") ? run : text;
  });
}

/** A byte as it is written in a string or a pattern: `\x1b`. */
export function escapeByte(byte: string): string {
  return `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

/** A JavaScript literal, in printable ASCII, for a string of bytes. */
export function bytesLiteral(bytes: string): string {
  return `"${bytes.replace(/["\\]/g, "\\$&").replace(/[^ -~]/g, escapeByte)}"`;
}
