// Between dropping a file and checking it: the translator confirms what the page has guessed.
import { h, type ComponentChildren } from "preact";
import type { PageData } from "../data.js";
import type { Translation } from "../model/translation.js";
import { button, useFocusOnShow, valueOf, type View } from "./basics.js";

export interface SetupProps {
  readonly data: PageData;
  readonly onBack: () => void;
  readonly onOpen: (translation: () => Translation) => void;
}

export const option = (value: string | number, label: string): View => h("option", { value: String(value) }, label);

export function choice(
  label: string,
  value: string | number,
  onChoose: (value: string) => void,
  ...options: ComponentChildren[]
): View {
  const props = { value: String(value), required: true, onChange: (event: Event) => onChoose(valueOf(event)) };
  return h("label", null, h("span", { class: "caption" }, label), h("select", props, ...options));
}

interface FormProps {
  readonly title: string;
  readonly about: string;
  readonly onSubmit: (() => void) | undefined;
  readonly onBack: () => void;
  readonly children?: ComponentChildren;
}

export function SetupForm({ title, about, onSubmit, onBack, children }: FormProps): View {
  const ref = useFocusOnShow<HTMLHeadingElement>();
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit?.();
  };
  return h(
    "form",
    { class: "wrap narrow stack start", onSubmit: submit },
    h("div", null, h("h1", { ref, tabIndex: -1 }, title), h("p", { class: "soft" }, about)),
    children,
    h(
      "div",
      { class: "actions" },
      onSubmit && h("button", { class: "primary" }, "Check"),
      button("Back", onBack, "quiet"),
    ),
  );
}
