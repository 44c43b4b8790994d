// Apple's look-up falls back to the key, so many projects use the source text as the key and keep no source table.
import type { Form, Message } from "../../model/catalog.js";
import { messageOf } from "../../parse/entries.js";
import { extended } from "../../text/objects.js";

const SPECIFIER = /%(?:\d+\$)?(?:@|(?:\.\d+)?l{0,2}[diufs])/;
const STORYBOARD_KEY = /^(?:\w{3}-\w{2}-\w{3}|-?\d+)\.[a-zA-Z]/;
const NAME = /\w[._]\w|[a-z][A-Z]|^[a-z][a-z\d-]*$/;
const NO_NAME = /[^!-~]|:\/\//;

/** Whether a key is a name such as `lock.now` or `LOCK_NOW`, which tells nothing of its text. */
export function isName(key: string): boolean {
  return (NAME.test(key) && !SPECIFIER.test(key) && !NO_NAME.test(key)) || STORYBOARD_KEY.test(key);
}

export function spellsArguments(key: string): boolean {
  return key.includes("%") && SPECIFIER.test(key);
}

/** The source message that a key stands for. */
export function messageOfKey(keyForm: Form, fields: Pick<Message, "file" | "span"> & Partial<Message>): Message {
  return messageOf(extended(fields, { key: keyForm.text, keySpan: keyForm.span, forms: [keyForm] }));
}

/** Whether a source message says just what its key says, so that a locale without it shows the source text. */
export function isOwnKey({ key, forms }: Message): boolean {
  if (forms.length !== 1) return false;
  // Xcode numbers the specifiers when it copies a key into the source text.
  const { text } = forms[0]!;
  return text === key || (text.includes("$") && text.replace(/%\d+\$/g, "%") === key);
}
