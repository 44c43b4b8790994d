import { join } from "node:path";
import { utils, write } from "@e965/xlsx";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { plural, resources, string } from "../support/check.js";
import { stringproof, tempProject, writeFiles } from "../support/cli.js";
import { download, drop, launch, press, visit } from "./support.js";

const SOURCE = resources(
  [
    "<!-- Shown after signing in. -->",
    string("Hello %1$s", "hello"),
    string("Open the app", "open"),
    plural({ one: "%d file", other: "%d files" }, "files"),
  ].join("\n"),
);
const PROJECT = { "res/values/strings.xml": SOURCE };

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser?.close());

/** Opens the page of a project. The test fails if the page makes a request, throws or trips over its own policy. */
async function openPage(files = PROJECT, command = ["page"]) {
  const folder = tempProject(files);
  stringproof(folder, [...command, "--output", "check.html"]);
  const { page, incidents } = await visit(browser, join(folder, "check.html"));
  onTestFinished(async () => {
    await page.close();
    expect(incidents).toEqual([]);
  });
  return { folder, page };
}

async function check(page, files, language) {
  await drop(page, files);
  if (language) await page.getByLabel("Language").selectOption(language);
  await press(page, "Check");
}

const card = (page, key) => page.getByRole("listitem", { name: key, exact: true });
const box = (page, name) => page.getByRole("textbox", { name });
const showing = (page, filter) => page.getByRole("radio", { name: filter }).check();
const reads = (locator) => expect.poll(() => locator.innerText(), { timeout: 30_000 });
const verdict = (page) => reads(page.getByRole("heading", { level: 1 }));

test("a translator drops a file, mends it and downloads what the command line passes", async () => {
  const { folder, page } = await openPage();
  const french = (hello, open, more = "") =>
    `\ufeff<resources>\r\n  ${string(hello, "hello")}\r\n  ${string(open, "open")}${more}\r\n</resources>`;
  writeFiles(folder, { "res/values-fr/strings.xml": french("Salut %1$d", "Ouvrir l'appli") });
  expect(stringproof(folder).status).toBe(1);

  await check(page, { "strings-fr.xml": french("Salut %1$d", "Ouvrir l'appli") });
  await verdict(page).toBe("2 errors to mend");
  await reads(card(page, "hello")).toMatch(/Shown after signing in.*Hello %1\$s.*The app crashes/s);
  await box(page, "hello").press("End");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("s !");
  await verdict(page).toBe("1 error to mend");
  await reads(card(page, "hello")).toContain("Salut Alex !");
  await card(page, "open").locator(".finding").getByRole("button").click();
  await verdict(page).toBe("No faults so far");
  await showing(page, "Untranslated");
  await box(page, "one: 0, 1").fill("%d fichier");
  await box(page, "other").fill("%d fichiers");
  await verdict(page).toBe("Ready to hand in");

  const { name, bytes } = await download(page);
  const items = ['<item quantity="one">%d fichier</item>', '<item quantity="other">%d fichiers</item>'];
  const added = `\r\n  <plurals name="files">${items.map((item) => `\r\n    ${item}`).join("")}\r\n  </plurals>`;
  expect([name, bytes.toString()]).toEqual(["strings-fr.xml", french("Salut %1$s !", "Ouvrir l\\'appli", added)]);
  writeFiles(folder, { "res/values-fr/strings.xml": bytes });
  expect(stringproof(folder, ["--max-warnings", "0"]).status).toBe(0);
});

test.each(["de", "ar"])(
  "scripts and tags in a text stay text, and no request leaves the page: %s",
  async (language) => {
    const markup =
      "</script><script>window.ran = true</script><!-- <img src=probe.png onerror=window.ran=true> <b>x</b>";
    const file = resources(`<!-- ${markup.replace("<!--", "")} -->${string(`<![CDATA[${markup}]]>`)}`);
    const { page } = await openPage({ "res/values/strings.xml": file });
    await check(page, { "strings.xml": file }, language);
    await showing(page, "All");
    await reads(card(page, "k").locator(".editor > div")).toContain(markup);
    await reads(card(page, "k").locator("p.text")).toContain(markup);
    await box(page, "k").fill("<script>window.ran = true</script>");
    await reads(card(page, "k").locator(".preview")).toContain("window.ran = true");
    expect(await page.locator("main :is(script, img)").count()).toBe(0);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  },
);

test("the page's policy refuses a request", async () => {
  const folder = tempProject({ ...PROJECT, "probe.js": "window.ran = true" });
  stringproof(folder, ["page", "--output", "check.html"]);
  const { page } = await visit(browser, join(folder, "check.html"));
  const refused = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener("securitypolicyviolation", ({ effectiveDirective }) => resolve(effectiveDirective));
        document.body.append(
          Object.assign(document.createElement("script"), { src: "probe.js", onload: () => resolve("loaded") }),
        );
      }),
  );
  await page.close();
  expect(refused).toBe("script-src-elem");
});

test("leaving with edits that are not downloaded takes a confirmation", async () => {
  const { page } = await openPage();
  const isGuarded = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await check(page, { "de.xml": resources(string("Hallo", "hello")) });
  await verdict(page).toBe("1 error to mend");
  expect(await isGuarded()).toBe(false);
  await press(card(page, "hello"), "Insert %1$s");
  await verdict(page).toBe("No faults so far");
  const asked = [];
  page.on("dialog", (dialog) => void (asked.push(dialog.type()), dialog.dismiss()));
  await press(page, "Open another file");
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked, { timeout: 30_000 }).toEqual(["confirm", "beforeunload"]);
  await download(page);
  expect(await isGuarded()).toBe(false);
});

test("right-to-left text is edited with its placeholders the right way round", async () => {
  const { page } = await openPage();
  await check(page, { "strings.xml": resources(string("مرحبا", "hello")) });
  await verdict(page).toBe("1 error to mend");
  const editor = box(page, "hello, Arabic");
  await editor.press("End");
  await page.keyboard.type(" %1$s أهلا!");
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Enter");
  await page.keyboard.type("بك?");
  await page.keyboard.press("Control+z");
  await verdict(page).toBe("No faults so far");
  const [percent, letter, word] = await editor.evaluate((element) => {
    const leftOf = (node, at) => {
      const range = new Range();
      range.setStart(node, at);
      range.setEnd(node, at + 1);
      return range.getBoundingClientRect().left;
    };
    const placeholder = element.querySelector(".placeholder").firstChild;
    return [leftOf(placeholder, 0), leftOf(placeholder, 3), leftOf(element.firstChild, 0)];
  });
  expect([percent < letter, letter < word]).toEqual([true, true]);
  expect((await download(page)).bytes.toString()).toBe(resources(string("مرحبا %1$s أهلا\nبك", "hello")));
});

test("a file that is not well-formed is mended in place, one fault after the other", async () => {
  const { page } = await openPage();
  const file = (hello, open) => resources(`${string(hello, "hello")}\n${string(open, "open")}`);
  await check(page, { "de.xml": file("Hallo & %1$s", "Öffnen<br>") });
  await verdict(page).toBe("The file cannot be read yet");
  for (const [wrong, right] of [
    ["&", "&amp;"],
    ["<br>", ""],
  ]) {
    const editor = box(page, "The file's text");
    await editor.fill((await editor.inputValue()).replace(wrong, right));
    await press(page, "Apply");
  }
  await verdict(page).toBe("No faults so far");
  expect((await download(page)).bytes.toString()).toBe(file("Hallo &amp; %1$s", "Öffnen"));
});

test("a file in a code page is converted", async () => {
  const { page } = await openPage();
  const file = resources(string("Öffnen", "open"));
  await check(page, { "de.xml": Buffer.from(file, "latin1") });
  await press(page, "Convert to UTF-8");
  expect((await download(page)).bytes.toString()).toBe(file);
});

test("without a project the page asks for the source, and takes pasted text", async () => {
  const { page } = await openPage({});
  await press(page, "Paste text");
  await page.getByRole("textbox").fill(string("こんにちは", "hello"));
  await press(page, "Use this text");
  await verdict(page).toBe("Add the source file");
  await page
    .getByLabel("Choose a file")
    .setInputFiles({ name: "strings.xml", mimeType: "text/xml", buffer: Buffer.from(SOURCE) });
  await press(page, "Check");
  await verdict(page).toBe("1 error to mend");
  await reads(card(page, "hello")).toContain("Japanese");
});

test("a sheet is mended, from its quotes to its cells, and passes the command line", async () => {
  const { folder, page } = await openPage({});
  const sheet = "name,default,de\r\nhello,Hello %s,\"Hallo\r\nsave,Save,Geht's\r\n";
  await drop(page, { "strings.csv": sheet });
  await verdict(page).toBe("strings.csv cannot be read");
  await box(page, "The file's text").fill(sheet.replace('"', "").replaceAll("\r", ""));
  await press(page, "Apply");
  await press(page, "Check");
  await reads(card(page, "hello")).toContain("cell C2");
  await box(page, "hello").fill("Hallo, %s");
  const { bytes } = await download(page);
  expect(bytes.toString()).toBe(sheet.replace("Hallo", 'Hallo, %s"'));
  writeFiles(folder, { "strings.csv": bytes });
  expect(stringproof(folder, ["strings.csv"]).status).toBe(0);
});

test.each(["xlsx", "xls"])("a workbook gives the list of cells to change: %s", async (bookType) => {
  const { page } = await openPage({});
  const rows = [
    ["name", "default", "ru"],
    ["hello", "Hello %s", "Привет, %d"],
  ];
  await check(page, {
    [`strings.${bookType}`]: write(utils.book_new(utils.aoa_to_sheet(rows)), { type: "buffer", bookType }),
  });
  await press(page, "Write %s");
  await verdict(page).toBe("Ready to hand in");
  expect((await download(page, "Download changes")).bytes.toString()).toContain("C2 (hello)\r\nПривет, %s");
});

test.each([
  ["ja", "ほぞん", "保存"],
  ["ar", "حف", "حفظ"],
])("a new translation is typed with an input method: %s", async (language, begun, word) => {
  const { page } = await openPage();
  await press(page, "Start a new translation");
  await page.getByLabel("Language").selectOption(language);
  await press(page, "Check");
  await box(page, "open").click();
  const input = await page.context().newCDPSession(page);
  for (const text of [begun[0], begun])
    await input.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await input.send("Input.insertText", { text: word });
  await page.keyboard.type("!");
  expect((await download(page)).bytes.toString()).toContain(string(`${word}!`, "open"));
});

test("of 5,000 strings only a page is drawn, and the search finds the rest", async () => {
  const many = (text) => resources(Array.from({ length: 5000 }, (_, index) => string(text, `key_${index}`)).join("\n"));
  const { page } = await openPage({ "res/values/strings.xml": many("Hello %s") });
  await check(page, { "de.xml": many("Hallo") });
  await verdict(page).toBe("5,000 errors to mend");
  expect(await page.getByRole("textbox").count()).toBe(20);
  await page.getByRole("searchbox").fill("key_4999");
  await box(page, "key_4999").fill("Hallo %s");
  await verdict(page).toBe("4,999 errors to mend");
});

test("the report filters by severity without a script", async () => {
  const files = { ...PROJECT, "res/values-de/strings.xml": resources(string("<![CDATA[<script>Hallo]]>", "hello")) };
  const { page } = await openPage(files, ["--format", "html"]);
  await reads(page.locator("#findings")).toMatch(/<script>Hallo.*missing-key/s);
  await showing(page, "Errors");
  await reads(page.locator("#findings")).not.toContain("missing-key");
});
