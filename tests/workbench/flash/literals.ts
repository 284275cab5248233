// Programs that hold every byte value, spelled in every way, and the bytes that they mean.
import { Buffer } from "node:buffer";
import fc from "fast-check";

const BYTES = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));
const digits = (letter, base, count) => letter.codePointAt(0).toString(base).padStart(count, "0");
const utf8 = (text) => Buffer.from(text).toString("latin1");
const LINE_ENDS = { "\n": "\\n", "\r": "\\r", "\u2028": "\\u2028", "\u2029": "\\u2029" };

/** What has to have a backslash before it, in each kind of literal. */
const SPECIAL = { string: /["\\]/, template: /[`$\\]/, pattern: /[\\/^$.*+?()[\]{}|]/ };

// Each way to spell a character gives its source and its bytes. Text means UTF-8, and an escape up
// to 0xff one byte.
const SPELLINGS = {
  itself: (letter, kind) => [
    LINE_ENDS[letter] ?? (SPECIAL[kind].test(letter) ? `\\${letter}` : letter),
    utf8(letter),
  ],
  hex: (letter) => [`\\x${digits(letter, 16, 2)}`, letter],
  unicode: (letter) => [`\\u${digits(letter, 16, 4)}`, letter],
};

function spell(letters, spelling, kind) {
  const parts = letters.map((letter, i) =>
    SPELLINGS[letter > "\xff" ? "itself" : spelling(i)](letter, kind)
  );
  return [0, 1].map((part) => parts.map((each) => each[part]).join(""));
}

const byteCodes = (bytes) => `String.fromCharCode(${Array.from(bytes, (c) => c.charCodeAt(0))})`;

// Each form gives an expression and its value.
const FORMS = {
  string(letters, spelling) {
    const [source, bytes] = spell(letters, spelling, "string");
    return [`"${source}"`, bytes];
  },
  key(letters, spelling) {
    const [source, bytes] = spell(letters, spelling, "string");
    return [`Object.keys({ "k${source}": 1 })[0]`, `k${bytes}`];
  },
  template(letters, spelling) {
    const [source, bytes] = spell(letters, spelling, "template");
    return [`\`${source}\${dash}\``, `${bytes}-`];
  },
  nested(letters, spelling) {
    const [source, bytes] = spell(letters, spelling, "template");
    return [`\`<\${dash && \`${source}\${dash}\`}>\``, `<${bytes}->`];
  },
  pattern(letters, spelling) {
    const [source, bytes] = spell(letters, spelling, "pattern");
    return [`!dash || /^${source}$/.test(${byteCodes(bytes)})`, true];
  },
};

/** Each byte alone in a pattern, which must match the whole of that byte. */
function everyBytePattern(spelling) {
  const patterns = BYTES.map((byte) => `/${spell([byte], () => spelling, "pattern")[0]}/`);
  const subject = spelling === "itself" ? "utf8(i)" : "String.fromCharCode(i)";
  return [
    `[${patterns}].map((pattern, i) => ${subject}.replace(pattern, "found")).join()`,
    BYTES.map(() => "found").join(),
  ];
}

/** Cases that hold every byte value in each spelling and form. */
export const EVERY_BYTE = Object.keys(SPELLINGS).flatMap((spelling) => [
  ...["string", "template", "nested"].map((form) => FORMS[form](BYTES, () => spelling)),
  everyBytePattern(spelling),
]);

/** What a lexer, a console or the upload tool might take for something else. */
const AWKWARD = [
  ...`"'\`\\/{}()[]$0179°éõΩ\u2028😀\0\x01\x03\b\t\n\r\x10\x1b\x7f`,
  ...["//", "/*", "${", "\r\n", "</script>", 'require("ST7066")', "E.asm("],
];

/** A random case. */
export const ANY_CASE = fc.tuple(
  fc.constantFrom(...Object.keys(FORMS)),
  fc.array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 4 }),
  fc.array(fc.constantFrom("itself", "itself", "hex", "unicode"), { minLength: 1 }),
).map(([form, pieces, spellings]) =>
  FORMS[form]([...pieces.join("")], (i) => spellings[i % spellings.length])
);

/** A program that leaves the value of each case in `got`. */
export function programOf(cases) {
  return `var dash = "-", got = [];
    function utf8(code) {
      if (code < 128) return String.fromCharCode(code);
      return String.fromCharCode(0xc0 | code >> 6, 0x80 | code & 0x3f);
    }
    ${cases.map(([source]) => `got.push(${source});`).join("\n")}\n`;
}

/** What `got` should hold. */
export const valuesOf = (cases) => cases.map(([, value]) => value);
