import { once } from "./memo.js";

const NAMES: Readonly<Record<string, string>> = {
  "\u0009": "tab",
  "\u00a0": "no-break space",
  "\u00ad": "soft hyphen",
  "\u061c": "Arabic letter mark",
  "\u066a": "Arabic percent sign",
  "\u200b": "zero-width space",
  "\u200c": "zero-width non-joiner",
  "\u200d": "zero-width joiner",
  "\u200e": "left-to-right mark",
  "\u200f": "right-to-left mark",
  "\u202a": "left-to-right embedding",
  "\u202b": "right-to-left embedding",
  "\u202c": "end of embedding",
  "\u202d": "left-to-right override",
  "\u202e": "right-to-left override",
  "\u202f": "narrow no-break space",
  "\u2060": "word joiner",
  "\u2066": "left-to-right isolate",
  "\u2067": "right-to-left isolate",
  "\u2068": "first-strong isolate",
  "\u2069": "end of isolate",
  "\u3000": "ideographic space",
  "\ufe6a": "small percent sign",
  "\ufeff": "byte-order mark",
  "\ufffd": "replacement character",
};

const INVISIBLE = /[\u00ad\u034f\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff]/;
const ODD_SPACE = /[\t\u00a0\u2000-\u200a\u202f\u205f\u3000]/;
const ODD_SIGNS = "٪﹪﹩﹛﹜❴❵";
const THEIR_ASCII_TWINS = "%%${}{}";
const CYRILLIC_AND_GREEK = "аеорсухѕіјԁАВЕКМНОРСТХЅІοΑΒΕΗΙΚΜΝΟΡΤΧ";
const THEIR_LATIN_TWINS = "aeopcyxsijdABEKMHOPCTXSIoABEHIKMNOPTX";
const DIGIT_ZEROS = [
  0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50, 0xed0, 0xf20, 0x1040,
  0x17e0, 0x1c50, 0xabf0, 0xff10,
];

/** What `foldLookAlikes` puts for an invisible character. */
export const INVISIBLE_MARK = "\u200b";

function codePoint(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Names a character that a reader cannot see or tell from another: `U+200F (right-to-left mark)`. */
export function nameCharacter(character: string): string {
  const name = NAMES[character] ?? familyOf(character);
  return name ? `${codePoint(character)} (${name})` : codePoint(character);
}

function familyOf(character: string): string | undefined {
  if (/[\uff01-\uff5e]/.test(character)) return `full-width ${foldCharacter(character)}`;
  if (/[\u0400-\u052f]/.test(character)) return `Cyrillic ${character}`;
  if (/[\u0370-\u03ff]/.test(character)) return `Greek ${character}`;
  return asciiDigit(character) && `digit ${character}`;
}

export function asciiDigit(character: string): string | undefined {
  const code = character.charCodeAt(0);
  const zero = DIGIT_ZEROS.find((first) => code >= first && code < first + 10);
  return zero === undefined ? undefined : String(code - zero);
}

function foldCharacter(character: string): string {
  const code = character.charCodeAt(0);
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - 0xfee0);
  if (INVISIBLE.test(character)) return INVISIBLE_MARK;
  if (ODD_SPACE.test(character)) return " ";
  const punctuation = ODD_SIGNS.indexOf(character);
  return punctuation >= 0 ? THEIR_ASCII_TWINS[punctuation]! : (asciiDigit(character) ?? character);
}

const lookAlikes = once(() => {
  const digits = DIGIT_ZEROS.map((zero) => `${String.fromCharCode(zero)}-${String.fromCharCode(zero + 9)}`).join("");
  return new RegExp(`[\\uff01-\\uff5e${ODD_SIGNS}${digits}]|${INVISIBLE.source}|${ODD_SPACE.source}`, "g");
});

/** Replaces each look-alike sign, digit and space by its ASCII twin. Offsets stay as they were. */
export function foldLookAlikes(text: string): string {
  return text.replace(lookAlikes(), foldCharacter);
}

/** Replaces the Cyrillic and Greek letters that look Latin. */
export function foldLetters(text: string): string {
  return text.replace(/[\u0370-\u052f]/g, (letter) => THEIR_LATIN_TWINS[CYRILLIC_AND_GREEK.indexOf(letter)] ?? letter);
}

/** Says which characters of a token are not what they seem: `, with U+FF05 (full-width %)`. Empty if all are ASCII. */
export function oddCharactersIn(token: string): string {
  const odd = [...new Set(token.match(/[^ -~]/gu))].slice(0, 4);
  return odd.length === 0 ? "" : `, with ${odd.map(nameCharacter).join(" and ")}`;
}

/** Shows control and direction characters as escapes, so that untrusted text can neither hide nor steer a terminal. */
export function showControls(text: string): string {
  return text.replace(
    /[\u0000-\u001f\u007f-\u009f\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff]/g,
    (control) => (control === "\n" ? "\\n" : control === "\t" ? "\\t" : `\\u${codePoint(control).slice(2)}`),
  );
}
