import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const ORACLE = fileURLToPath(new URL("Oracle.java", import.meta.url));
const ICU4J = process.env.ICU4J_JAR ?? "/usr/share/java/icu4j.jar";

const encode = (text) => Buffer.from(text, "utf16le").swap16().toString("hex");
const decode = (hex) => Buffer.from(hex, "hex").swap16().toString("utf16le");

/** Puts `{ text, types }` questions to a library. Each answer is `{ result }` or `{ throws }`, an exception's name. */
export function askJava(library, questions) {
  if (!existsSync(ICU4J)) throw new Error(`There is no ${ICU4J}. Install libicu4j-java, or set ICU4J_JAR.`);
  const input = questions.map(({ text, types = "" }) => `${library}\t${encode(text)}\t${types}\n`).join("");
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28 };
  const lines = execFileSync("java", ["-XX:TieredStopAtLevel=1", "-cp", ICU4J, ORACLE], options).split(/\r?\n/);
  return questions.map((_, index) => {
    const [outcome, hex] = lines[index].split("\t");
    return { [outcome]: decode(hex) };
  });
}
