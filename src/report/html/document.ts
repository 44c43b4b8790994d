import { markup, trusted, type Markup } from "./markup.js";

/** The logo's strokes, on a square of 24: a line of text with a tick under it. */
const LOGO_PATH = "M6.5 7.5h11M7.5 14.5l3 3 6-6";

const LOGO = `<rect width="24" height="24" rx="6" fill="#2b59c3"/><path d="${LOGO_PATH}" fill="none" stroke="#fff" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/>`;

export const LOGO_URL = `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${LOGO}</svg>`)}`;

export interface HtmlDocument {
  readonly title: string;
  /** What the Content-Security-Policy allows besides data: images. It forbids all else, and so every request. */
  readonly allows: string;
  readonly style: string;
  readonly body: Markup;
}

export function htmlDocument({ title, allows, style, body }: HtmlDocument): string {
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; ${allows}`;
  return markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="google" content="notranslate">
    <title>${title}</title>
    <link rel="icon" href="${LOGO_URL}">
    <style>${trusted(style)}</style>
    </head>
    <body>${body}</body>
    </html>
  `.html;
}
