import { html, type TemplateResult } from "lit";

const ring = "M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 1 0 0-12.5";

/** Strokes on a grid of 16. Every state has a shape of its own, so colour never tells it alone. */
export const iconPaths = {
  proved: "M3 8.5l3.3 3.3L13 4.5",
  refuted: "M4 4l8 8M12 4l-8 8",
  tested: "M6 2h4M6.5 2v4.5L3 12.5a1 1 0 0 0 .9 1.5h8.2a1 1 0 0 0 .9-1.5L9.5 6.5V2M4.8 10h6.4",
  stuck: "M5.3 5.5a2.75 2.75 0 1 1 4.2 2.4C8.6 8.5 8 9 8 10.2M8 13.2v.1",
  error: "M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1",
  running: "M8 2a6 6 0 1 1-6 6",
  waiting: "M3.5 8h.1M8 8h.1M12.5 8h.1",
  admitted: "M8 5.5a2.5 2.5 0 1 0 0 5a2.5 2.5 0 1 0 0-5",
  value: "M3.5 6h9M3.5 10h9",
  pool: "M1.5 6q1.6-2 3.25 0t3.25 0t3.25 0t3.25 0M1.5 10.5q1.6-2 3.25 0t3.25 0t3.25 0t3.25 0",
  back: "M5.5 2.5l-3 3l3 3M2.5 5.5H10a3.75 3.75 0 0 1 0 7.5H6",
  idea: "M6 14h4M6 11.5c0-2-2.25-2.5-2.25-5.25a4.25 4.25 0 0 1 8.5 0C12.25 9 10 9.5 10 11.5z",
  play: "M5 3v10l8-5z",
  pause: "M5.5 3.5v9M10.5 3.5v9",
  stop: "M4 4h8v8H4z",
  next: "M6 3.5L10.5 8L6 12.5",
  previous: "M10 3.5L5.5 8l4.5 4.5",
  down: "M3.5 6L8 10.5L12.5 6",
  first: "M12 3.5L7.5 8l4.5 4.5M4 3.5v9",
  last: "M4 3.5L8.5 8L4 12.5M12 3.5v9",
  skip: "M3 3.5L7.5 8L3 12.5M8.5 3.5L13 8l-4.5 4.5",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  follow: "M8 4a4 4 0 1 0 0 8a4 4 0 1 0 0-8M8 1v3M8 12v3M1 8h3M12 8h3",
  download: "M8 2v8M4.5 7L8 10.5L11.5 7M2.5 13.5h11",
  link: "M6.5 9.5l3-3M7 4.5l1.3-1.3a3.1 3.1 0 0 1 4.5 4.5L11.5 9M9 11.5l-1.3 1.3a3.1 3.1 0 0 1-4.5-4.5L4.5 7",
  switches: "M2 4.5h6M11 4.5h3M9.5 2.5v4M2 11.5h3M8 11.5h6M6.5 9.5v4",
  theme: `${ring}M8 2v12M8 5l3-2M8 8.5l5-3.3M8 12l6-4`,
  gallery: "M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z",
  lesson:
    "M8 4C6.5 2.8 4 2.5 1.75 3v9.5C4 12 6.5 12.3 8 13.5c1.5-1.2 4-1.5 6.25-1V3C12 2.5 9.5 2.8 8 4v9.5",
  source: "M5.5 2.5C3 5.5 3 10.5 5.5 13.5M10.5 2.5c2.5 3 2.5 8 0 11",
  tree: "M6 2h4v3H6zM1.5 11h4v3h-4zM10.5 11h4v3h-4zM8 5v3M3.5 11V8h9v3",
  types: `${ring}M8 7a2.5 2.5 0 1 0 0 5a2.5 2.5 0 1 0 0-5`,
  manual: "M3.5 2h9v12h-9zM6 5.5h4M6 8h4M6 10.5h2",
  shuffle: "M13.5 8a5.5 5.5 0 1 1-1.8-4.1M12.5 1.5v3h-3",
  menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
  weir: "M1 3.5h4.5q1.5 0 1.5 1.5v1.5Q7 8 8.5 8H9q1.5 0 1.5 1.5V11q0 1.5 1.5 1.5h3M1 7h2q1 0 1 1v2q0 1.5 1.5 1.5H6q1 0 1 1v1",
} as const;

export type IconName = keyof typeof iconPaths;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon icon-${name}" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${iconPaths[name]} />
  </svg>`;
}

export function iconButton(
  name: IconName,
  label: string,
  action: () => void,
  disabled: boolean = false,
): TemplateResult {
  // Not `disabled`: a button that loses the focus at the end of a proof would strand the keyboard.
  return html`<button
    class="square"
    title=${label}
    aria-label=${label}
    aria-disabled=${disabled}
    @click=${() => disabled || action()}
  >
    ${icon(name)}
  </button>`;
}
