import { afterEach, expect, it, vi } from "vitest";
import { isTerminal } from "../../src/cli/io.js";
import { showProgress } from "../../src/cli/progress.js";

vi.mock("../../src/cli/io.js");
afterEach(() => vi.restoreAllMocks());

it.each([
  ["a long run on a terminal", 2, true, ["\rChecking… 50%", "\rChecking… 100%", "\r\x1b[K"]],
  ["a short run", 0.5, true, []],
  ["a long run in a pipe", 2, false, []],
])("shows the right progress for %s", (_, seconds, terminal, written) => {
  vi.mocked(isTerminal).mockReturnValue(terminal);
  vi.spyOn(process, "uptime").mockReturnValue(seconds);
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const { update, clear } = showProgress();
  [0.5, 0.501, 1].forEach(update);
  clear();
  expect(write.mock.calls.flat()).toEqual(written);
});
