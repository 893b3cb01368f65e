import type { Switches } from "../../../wasm/shim.ts";

export const defaultSwitches: Switches = {
  testing: true,
  checkpointTesting: true,
  backtracking: true,
  lemmaDiscovery: true,
  seed: 0,
};
