import type { Span } from "../model/problem.js";
import { lastAtMost } from "./order.js";

/** Builds a text from an original and remembers where each part came from. */
export class MappedText {
  text = "";
  readonly #starts: number[] = [];
  readonly #origins: number[] = [];
  readonly #originEnds: number[] = [];

  /** Adds `piece`, which stands for the original from `start` to `end`. */
  add(piece: string, start: number, end: number): void {
    if (piece === "") return;
    this.#starts.push(this.text.length);
    this.#origins.push(start);
    this.#originEnds.push(end);
    this.text += piece;
  }

  /** Where a range of the text came from. `emptyAt` is the answer while the text is empty. */
  locate({ start, end }: Span, emptyAt: number): Span {
    if (this.text === "") return { start: emptyAt, end: emptyAt };
    if (start < end) return { start: this.#originOf(start).start, end: this.#originOf(end - 1).end };
    const point = start > 0 ? this.#originOf(start - 1).end : this.#originOf(0).start;
    return { start: point, end: point };
  }

  #originOf(offset: number): Span {
    const piece = lastAtMost(this.#starts, offset);
    const pieceStart = this.#starts[piece]!;
    const length = (this.#starts[piece + 1] ?? this.text.length) - pieceStart;
    const start = this.#origins[piece]!;
    const end = this.#originEnds[piece]!;
    if (end - start !== length) return { start, end };
    const inside = start + Math.min(offset - pieceStart, length - 1);
    return { start: inside, end: inside + 1 };
  }
}
