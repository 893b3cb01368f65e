// The entry point of `weir.js`, whose exports become the global `Weir`.
import "./element.ts";

export { upgrade } from "./upgrade.ts";
