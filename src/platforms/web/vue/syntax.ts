import { crashes } from "../../../model/effects.js";
import type { Placeholder } from "../../../model/template.js";
import type { KeyGrammar } from "../../../syntax/keys/grammar.js";
import { scanKeys } from "../../../syntax/keys/scan.js";
import { EMPTY_TEMPLATE, type Syntax } from "../../../syntax/syntax.js";
import { matchesOf } from "../../../text/matches.js";
import { memoizeWeakly } from "../../../text/memo.js";
import { compileFault, limitFault } from "./faults.js";
import { formsFault } from "./forms.js";
import { LONGEST_RUN, parseVue, type VueMessage } from "./parse.js";

const TRIGGER = /[{}@|]/;
const THROWS = crashes("vue-i18n throws a SyntaxError when it shows this text, or its bundler plugin fails the build.");
const SIMPLE_VALUE = /\{(?:[A-Za-z]\w*|\d)\}/g;

const NEEDS_COMPILER = new RegExp(String.raw`[{}@|\\]|\s{${LONGEST_RUN}}`);

/** Most texts have nothing but `{name}`, and need no compiler. */
const isSimple = (text: string): boolean => !NEEDS_COMPILER.test(text.replace(SIMPLE_VALUE, ""));

function simpleMessage(text: string): VueMessage {
  const values = matchesOf(SIMPLE_VALUE, text).map(({ 0: token, index: start }) => {
    return { start, end: start + token.length, form: 0, name: token.slice(1, -1) };
  });
  return { forms: [{ start: 0, end: text.length }], values, links: [] };
}

const VERSION_8: KeyGrammar = {
  syntax: "vue-i18n",
  open: "{",
  close: "}",
  key: /^\w[\w.-]*$/,
  doubling: false,
  onDamage: { consequence: "The value is never filled in." },
  onStrayOpener: undefined,
  keyAdvice: "Use only the placeholders of the source, spelled as they are there.",
};

export const version8: Syntax = {
  name: "vue-i18n",
  family: "brace",
  detects: () => true,
  parse: (text, context) => scanKeys(text, VERSION_8, context),
  trigger: /[{}]/,
};

/** From version 9 on. */
export function compiled(hasEscapes: boolean, isVersionKnown: boolean): Syntax {
  const parseSource = memoizeWeakly(({ text }: { readonly text: string }) => parseVue(text, hasEscapes));
  return {
    name: "vue-i18n",
    family: "brace",
    detects: () => true,
    trigger: TRIGGER,
    parse(text, { source }) {
      if (!TRIGGER.test(text)) return EMPTY_TEMPLATE;
      const own = isSimple(text) ? simpleMessage(text) : parseVue(text, hasEscapes);
      if ("code" in own) {
        if (own.code === undefined) return { ...EMPTY_TEMPLATE, faults: [limitFault(own)] };
        const fault = { ...compileFault(text, own, source), ...THROWS, fatal: true };
        // Version 8 takes these signs for text, and a source with literals is not written for it.
        const mayBeText = !isVersionKnown && /[@|]/.test(text[fault.start]!) && !source?.text.includes("{'");
        const doubt = {
          severity: "warning",
          breaks: undefined,
          consequence: `From version 9 on, ${THROWS.consequence}`,
        } as const;
        return { ...EMPTY_TEMPLATE, faults: [mayBeText ? { ...fault, ...doubt } : fault] };
      }
      const placeholders = own.values.map(({ start, end, name }): Placeholder => {
        return { syntax: "vue-i18n", argument: name, start, end, text: text.slice(start, end), type: "any" };
      });
      const theirs = source && own.forms.length > 1 ? parseSource(source) : undefined;
      const fault = theirs && !("code" in theirs) ? formsFault(text, own, theirs) : undefined;
      return { ...EMPTY_TEMPLATE, placeholders, faults: fault ? [fault] : [] };
    },
  };
}

export function outlineOf(text: string): string | undefined {
  return isSimple(text) ? text.match(SIMPLE_VALUE)?.join("") : undefined;
}
