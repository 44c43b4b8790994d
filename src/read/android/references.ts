const TYPES =
  "anim|animator|array|attr|bool|color|dimen|drawable|font|fraction|id|integer|interpolator|layout|macro|menu|mipmap|navigation|plurals|raw|string|style|styleable|transition|xml";
const RESOURCE = new RegExp(`^@(null$|empty$|[+*]?([^:/]*:)?(${TYPES})/.)`, "s");
const THEME_ATTRIBUTE = /^\?(?:([^:/]*:)?attr\/.|[^/]+$)/s;

/** The reference that a body is, if it is one. aapt2 decides before it unescapes, so a backslash or quote prevents it. */
export function referenceIn(flat: string): string | undefined {
  if (!/^[ \t\r\n]*[@?]/.test(flat)) return undefined;
  const trimmed = flat.trim();
  return RESOURCE.test(trimmed) || THEME_ATTRIBUTE.test(trimmed) ? trimmed : undefined;
}

/** Whether a reference is spelled as someone would spell one on purpose. */
export function isDeliberate(reference: string): boolean {
  return /^(@(null|empty)|@[+*]?([\w.]+:)?\w+\/[^\s!-,/:-@]+|\?(([\w.]+:)?attr\/|[\w.]+:)[\w.]+)$/.test(reference);
}
