// Every state that the page can be in, and how to get there. Each starts from the one before.
import { endlessProof, example, linkTo, wideProof } from "./playground.js";

/** On a phone, shows a pane. On a wider screen both are always there. */
async function show(weir, name) {
  const button = weir.page.getByRole("navigation").getByRole("button", { name });
  if (await button.isVisible()) await button.click();
}

async function watch(weir, fragment) {
  await weir.open(fragment);
  await weir.ended();
}

async function rewindTo(weir, locator, key) {
  await weir.button("To the start (Home)").click();
  await weir.stepUntil(locator, key);
}

/** @type {Record<string, (weir: import("./playground.js").Driver) => Promise<unknown>>} */
export const states = {
  refuted: (weir) => watch(weir, "#example=triangle"),
  async climbing(weir) {
    await rewindTo(weir, weir.page.locator(".tag.climbing", { hasText: /^\s*x = / }));
  },
  async ghost(weir) {
    await watch(weir, "#example=backtracking");
    await rewindTo(weir, weir.goals("discarded"), "n");
  },
  async induction(weir) {
    await watch(weir, "#example=mirror");
    await weir.tree.press("Home");
  },
  discovery: (weir) => watch(weir, "#example=discovery"),
  stuck: (weir) =>
    watch(weir, linkTo(example("discovery"), { switches: { lemmaDiscovery: false } })),
  async overview(weir) {
    await watch(weir, linkTo(wideProof(5)));
    await weir.tree.press("0");
  },
  async writing(weir) {
    await weir.open(linkTo(`${example("reverse").split("; With")[0]}(rev '(1 2 3))\n(rev 1 2)\n`));
    await show(weir, "Source");
    await weir.page.locator(".inline-result").getByText("Why it fails").click();
    await weir.ask("(rev (rev (list 1 2 3)))");
  },
  async running(weir) {
    await weir.button("Clear the answers").click();
    await weir.paste(endlessProof);
    await weir.page.locator(".form-state[data-state=running]").waitFor();
  },
  async empty(weir) {
    await weir.menu("New");
    await weir.checked();
    await weir.button("File").click();
  },
  async types(weir) {
    await weir.page.keyboard.press("Escape");
    await weir.open("#example=data");
    await show(weir, "Types");
    await weir.button(/^tree/).click();
    await weir.page.getByRole("heading", { name: "Values of tree" }).waitFor();
  },
  async lesson(weir) {
    await weir.open("#lesson=lemma");
    await weir.button("Share").click();
    await weir.notice.waitFor();
  },
  async manual(weir) {
    await weir.button("Dismiss").click();
    await show(weir, "Manual");
    await weir.page.getByRole("heading", { name: "The playground" }).waitFor();
  },
  gallery: (weir) => weir.button("Examples").click(),
};
