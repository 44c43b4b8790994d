import { h, render } from "preact";
import { DATA_ELEMENT_ID, unpackData } from "./data.js";
import { App } from "./view/app.js";

const data = unpackData(document.getElementById(DATA_ELEMENT_ID)!.textContent);
const root = document.getElementById("app")!;
root.replaceChildren();
render(h(App, { data }), root);
