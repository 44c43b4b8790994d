/** The look that the report and the translator's page share. */
export const THEME = `
:root {
  color-scheme: light dark;
  --page: #f6f6f3; --card: #fff; --sunk: #f1f1ee; --line: #e0e0db; --edge: #8d9096;
  --ink: #1d2026; --soft: #5b606a; --accent: #2b59c3; --on-accent: #fff; --accent-tint: #dfe8fc;
  --error: #b3261e; --error-tint: #fdeeec; --error-mark: #fbcfc9;
  --warning: #855400; --warning-tint: #fdf4df; --warning-mark: #f8e0a0;
  --info: #46597a; --info-tint: #eef2f8; --info-mark: #dbe3f0;
  --good: #1a6b42; --good-tint: #e7f4ec;
  --mono: ui-monospace, "SF Mono", "Cascadia Mono", Consolas, "Noto Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #14161a; --card: #1d2026; --sunk: #17191e; --line: #30343c; --edge: #6c727d;
    --ink: #e8e9ec; --soft: #a3a8b3; --accent: #94b3fb; --on-accent: #101a30; --accent-tint: #273b66;
    --error: #ff9f94; --error-tint: #332123; --error-mark: #6b2d29;
    --warning: #edc063; --warning-tint: #2e291c; --warning-mark: #574413;
    --info: #a9bad8; --info-tint: #222833; --info-mark: #333e52;
    --good: #7ed3a3; --good-tint: #1b2d25;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); font: 0.9375rem/1.5 system-ui, "Segoe UI", "Noto Sans", sans-serif; }
h1, h2, h3, p, ul, ol { margin: 0; padding: 0; }
ul, ol { list-style: none; }
h1 { font-size: 1.625rem; line-height: 1.25; font-weight: 650; letter-spacing: -0.01em; overflow-wrap: anywhere; }
h2 { font-size: 1.0625rem; font-weight: 650; }
a { color: var(--accent); }
code { font: 0.9em var(--mono); direction: ltr; unicode-bidi: isolate; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
[tabindex="-1"]:focus { outline: none; }
.wrap { max-width: 72rem; margin-inline: auto; padding-inline: clamp(0.75rem, 3vw, 2rem); }
.masthead { display: flex; align-items: center; gap: 0.6rem; min-height: 3.75rem; }
.masthead b { font-weight: 650; }
.masthead .soft { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.soft { color: var(--soft); }
.stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; }
.card { background: var(--card); border: 1px solid var(--line); border-radius: 0.75rem; padding: 1rem clamp(0.75rem, 2.5vw, 1.25rem); }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.error { --tone: var(--error); --tint: var(--error-tint); --mark: var(--error-mark); }
.warning { --tone: var(--warning); --tint: var(--warning-tint); --mark: var(--warning-mark); }
.info { --tone: var(--info); --tint: var(--info-tint); --mark: var(--info-mark); }
.good { --tone: var(--good); --tint: var(--good-tint); }
.toned { color: var(--tone); }
.badge { padding: 0.1rem 0.6rem; border-radius: 1rem; background: var(--tint); color: var(--tone); font-size: 0.8125rem; font-weight: 600; white-space: nowrap; }
.meter { display: block; height: 0.5rem; border-radius: 1rem; background: var(--line); overflow: hidden; }
.meter > span { display: block; height: 100%; border-radius: inherit; background: var(--accent); }
.tabs { display: flex; flex-wrap: wrap; gap: 0.375rem; margin: 0; padding: 0; border: 0; }
.tabs label { position: relative; padding: 0.35rem 0.85rem; border: 1px solid var(--line); border-radius: 2rem; background: var(--card); cursor: pointer; white-space: nowrap; }
.tabs input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: pointer; }
.tabs label:has(:checked) { background: var(--ink); border-color: var(--ink); color: var(--page); }
.tabs label:has(:focus-visible) { outline: 2px solid var(--accent); outline-offset: 2px; }
.tabs b { margin-left: 0.15rem; font-variant-numeric: tabular-nums; }
.entry { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.75rem; }
.entry-head { display: flex; flex-wrap: wrap; align-items: center; gap: 0.25rem 0.6rem; }
.entry-head .soft { font-size: 0.8125rem; overflow-wrap: anywhere; }
.key { font: 600 0.875rem var(--mono); overflow-wrap: anywhere; }
.sides { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0.5rem 1.25rem; align-items: start; }
.caption { display: block; margin-bottom: 0.25rem; color: var(--soft); font-size: 0.8125rem; }
.text { display: block; min-height: 2.75rem; padding: 0.5rem 0.75rem; border: 1px solid transparent; border-radius: 0.5rem; background: var(--sunk); font-size: 1rem; line-height: 1.65; white-space: pre-wrap; overflow-wrap: anywhere; text-align: start; }
.guilty { background: var(--mark); color: var(--ink); border-radius: 0.2rem; text-decoration: underline 2px var(--tone); text-underline-offset: 0.25em; text-decoration-skip-ink: none; }
.placeholder { border-radius: 0.2rem; background: var(--accent-tint); box-shadow: 0 0 0 1px var(--accent-tint); color: var(--ink); }
.token { direction: ltr; unicode-bidi: isolate; }
.finding { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem 1rem; padding: 0.6rem 0.85rem; border-radius: 0.5rem; background: var(--tint); }
.finding > div { flex: 1 1 20rem; min-width: 0; overflow-wrap: anywhere; }
.finding code { padding: 0.05rem 0.3rem; border-radius: 0.25rem; background: var(--card); white-space: pre-wrap; }
.finding .soft { font-size: 0.875rem; }
footer { padding-block: 2rem; color: var(--soft); font-size: 0.8125rem; text-align: center; }
@media (max-width: 44rem) { .sides { grid-template-columns: minmax(0, 1fr); } h1 { font-size: 1.375rem; } }
@media (forced-colors: active) { .finding, .badge, .meter { border: 1px solid; } .meter > span { background: Highlight; } .tabs label:has(:checked) { border-width: 3px; } }
`;
