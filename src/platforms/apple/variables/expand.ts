// Puts forms in the place of a phrase's variables.
import type { Form } from "../../../model/catalog.js";
import type { Span } from "../../../model/problem.js";
import { memoize } from "../../../text/memo.js";
import { inOrder } from "../../../text/order.js";
import { assertFew, type Allowance } from "../limits.js";
import { generalForm, type Phrase, type Variable } from "./phrase.js";
import type { Piece, Use } from "./sentence.js";
import { numbered, tokensIn, type Token } from "./tokens.js";

/** A `%#@name@` that leads to no form. */
export interface DeadEnd extends Span {
  readonly from: Form;
  readonly name: string;
  readonly isCircular: boolean;
}

/** A token with the argument that it takes. */
interface Slot extends Token {
  readonly argument: number;
}

interface SlotPiece extends Piece {
  readonly slot: Slot | undefined;
}

function slotOf({ start, end, position, variable }: Token, body: string, argument: number): Slot {
  return { start, end, position, variable, body, argument };
}

export class Expander {
  /** The plural variables that the phrase can show, by position. */
  readonly uses: Use[] = [];
  readonly deadEnds: DeadEnd[] = [];
  private readonly seen = new Set<Variable>();
  private readonly tokensOf = memoize(({ text }: Form) => tokensIn(text));

  constructor(
    private readonly phrase: Phrase,
    private readonly allowance: Allowance,
  ) {
    this.discover(phrase.format, undefined, new Map());
    inOrder(this.uses, ({ position }) => position);
  }

  /**
   * The sentence in which each variable takes its chosen form, or else `other`. With `onlyChosen`, the rest stay
   * `%#@name@`. Specifiers get their positions wherever their order in the sentence would tell others.
   */
  expand(chosen: ReadonlyMap<Variable, Form>, onlyChosen = false): Piece[] {
    const pieces: SlotPiece[] = [];
    const open: Variable[] = [];
    const add = (from: Form, start: number, end: number, slot?: Slot): void => {
      this.allowance.spend(end - start);
      if (start < end) pieces.push({ from, start, end, text: from.text.slice(start, end), slot });
    };
    const walk = (form: Form, within: Pick<Use, "variable" | "position"> | undefined): void => {
      let done = 0;
      for (const slot of this.slotsOf(form, within)) {
        add(form, done, slot.start);
        done = slot.end;
        const variable = this.variableOf(slot);
        const inner = variable && (chosen.get(variable) ?? (onlyChosen ? undefined : generalForm(variable)));
        if (!inner || open.includes(variable)) add(form, slot.start, slot.end, slot);
        else {
          open.push(variable);
          walk(inner, { variable, position: slot.argument });
          open.pop();
        }
      }
      add(form, done, form.text.length);
    };
    walk(this.phrase.format, undefined);
    return spellSlots(pieces);
  }

  private variableOf({ variable }: Token): Variable | undefined {
    return variable === undefined ? undefined : this.phrase.variables.get(variable);
  }

  /** In a form, unnumbered specifiers count from the variable's own argument. */
  private slotsOf(form: Form, within: Pick<Use, "variable" | "position"> | undefined): Slot[] {
    const tokens = this.tokensOf(form);
    // Only a catalog gives its variables positions.
    const claimed = this.phrase.inCatalog
      ? new Set(tokens.map((token) => this.variableOf(token)?.position))
      : undefined;
    let next = within?.position ?? 1;
    return tokens.map((token) => {
      if (token.body === "arg" && within && this.phrase.inCatalog) {
        if (next === within.position) next++;
        return slotOf(token, within.variable.valueType ?? "lld", within.position);
      }
      const given = token.position ?? this.variableOf(token)?.position;
      while (given === undefined && claimed?.has(next)) next++;
      return slotOf(token, token.body, given ?? next++);
    });
  }

  private discover(form: Form, within: Use | undefined, route: ReadonlyMap<Variable, Form>): void {
    if (!form.text.includes("#@")) return;
    for (const slot of this.slotsOf(form, within)) {
      const { start, end, variable: name } = slot;
      const variable = this.variableOf(slot);
      if (name !== undefined && (!variable || route.has(variable)))
        this.deadEnds.push({ from: form, start, end, name, isCircular: variable !== undefined });
      if (!variable || this.seen.has(variable)) continue;
      this.seen.add(variable);
      assertFew(this.seen.size, "variable");
      assertFew(variable.forms.length, "form");
      const use = { variable, position: slot.argument, route };
      if (variable.isPlural) this.uses.push(use);
      for (const inner of variable.forms) {
        this.allowance.spend(route.size);
        if (inner.text.includes("#@")) this.discover(inner, use, new Map([...route, [variable, inner]]));
      }
    }
  }
}

function spellSlots(pieces: readonly SlotPiece[]): Piece[] {
  let next = 1;
  const readsInOrder = pieces.every(({ slot }) => !slot || slot.position !== undefined || slot.argument === next++);
  const isMixed = next > 1 && pieces.some(({ slot, text }) => slot?.position !== undefined && text.includes("$"));
  return pieces.map((piece) => {
    const { from, start, end, slot } = piece;
    if (!slot || slot.position !== undefined) return piece;
    const text = readsInOrder && !isMixed ? `%${slot.body}` : numbered(slot.argument, slot.body);
    return { from, start, end, text, slot };
  });
}
