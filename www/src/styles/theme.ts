import { css, unsafeCSS } from "lit";

/** Each colour as [light, dark]. Every text colour has a contrast of 4.5 on every background. */
const palette = {
  paper: ["#f7f5f0", "#12181f"],
  surface: ["#fffefb", "#19212a"],
  sunken: ["#efece4", "#222c37"],
  line: ["#dfdacd", "#303c49"],
  edge: ["#8b9199", "#6c7b8b"],
  ink: ["#1d2833", "#e5eaf0"],
  muted: ["#56626e", "#a2afbd"],
  water: ["#0a6484", "#72c5e6"],
  "water-wash": ["#e2f0f5", "#163442"],
  proved: ["#1c6b41", "#7dd3a0"],
  "proved-wash": ["#e5f3e8", "#17332a"],
  refuted: ["#b0262f", "#ff9f9b"],
  "refuted-wash": ["#fcebe8", "#3d2228"],
  stuck: ["#825200", "#ecc06c"],
  "stuck-wash": ["#fbf0d6", "#372e1b"],
  idea: ["#6741a5", "#c6adf5"],
  "idea-wash": ["#f0eafa", "#2c2645"],
} as const;

function declarations(colour: (light: string, dark: string) => string): string {
  return Object.entries(palette)
    .map(([name, [light, dark]]) => `--${name}: ${colour(light, dark)};`)
    .join("");
}

const fonts = `
  --sans: "Source Sans 3 Variable", system-ui, sans-serif;
  --mono: "Source Code Pro", ui-monospace, Menlo, Consolas, "Liberation Mono", monospace;`;

/** The light theme as plain declarations, for pictures that leave the page. */
export const paperDeclarations: string = declarations((light) => light) + fonts;

/** For the outermost element only. Its `theme` attribute is `light`, `dark` or absent. */
export const theme = css`
  :host {
    ${unsafeCSS(declarations((light, dark) => `light-dark(${light}, ${dark})`) + fonts)}
    --shadow: 0 1px 2px #0000000f, 0 8px 28px light-dark(#1d283324, #00000080);
    color-scheme: light dark;
    color: var(--ink);
    font-family: var(--sans);
    line-height: 1.4;
  }
  :host([theme="light"]) {
    color-scheme: light;
  }
  :host([theme="dark"]) {
    color-scheme: dark;
  }
`;

/** A `tone-*` class sets the pair of colours in which a state is drawn. */
export const tones = css`
  ${unsafeCSS(
    ["water", "proved", "refuted", "stuck", "idea"]
      .map((tone) => `.tone-${tone} { --tone: var(--${tone}); --wash: var(--${tone}-wash); }`)
      .join(""),
  )}
  .tone-muted {
    --tone: var(--muted);
    --wash: var(--sunken);
  }
`;

export function prefersReducedMotion(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
