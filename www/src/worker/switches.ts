import type { Switches } from "../../../wasm/shim.ts";

export const defaultSwitches: Switches = {
  checkpointTesting: true,
  backtracking: true,
  lemmaDiscovery: true,
  seed: 0,
};
