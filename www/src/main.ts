// The prover loads in its worker while the page loads the rest of itself.
import { connection } from "./worker/connection.ts";

connection.warm();
void import("./playground/main.ts");
