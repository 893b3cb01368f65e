import { Playground } from "./playground/playground.ts";

const playground = new Playground();
document.body.append(playground);
