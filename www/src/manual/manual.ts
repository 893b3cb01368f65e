import {
  css,
  html,
  LitElement,
  nothing,
  type PropertyValues,
  render,
  type TemplateResult,
} from "lit";
import { Marked } from "marked";
import { define } from "../events.ts";
import { code } from "../result/code.ts";
import { base } from "../styles/base.ts";
import { anchorOf, destination, type Page, pages, search } from "./pages.ts";

/**
 * The pages of `docs/`. Fires `turn` with the page to go to, and `try` with the source of an
 * example to open.
 */
export class Manual extends LitElement {
  static override properties = { page: { attribute: false }, query: { state: true } };

  declare page: string;
  declare query?: string;

  private readonly articles = new Map<Page, HTMLElement>();

  protected override render(): TemplateResult {
    const page = pages.find(({ name }) => name === this.page.split("#")[0]) ?? pages[0]!;
    const value = ({ target }: Event): string => (target as HTMLInputElement).value;
    if (!this.articles.has(page)) this.articles.set(page, this.article(page));
    return html`<div class="top">
        <select
          aria-label="Page of the manual"
          @change=${(event: Event) => this.turn(value(event))}
        >
          ${pages.map((each) => html`<option value=${each.name} .selected=${each === page}>${each.title}</option>`)}
        </select>
        <input
          type="search"
          aria-label="Search the manual"
          placeholder="Search"
          .value=${this.query ?? ""}
          @input=${(event: Event) => (this.query = value(event))}
        />
      </div>
      <div class="text" tabindex="0" role="group" aria-label="Manual" @click=${this.follow}>
        ${this.query?.trim() ? matchesView(this.query) : this.articles.get(page)}
      </div>`;
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (!changed.has("page") && !changed.has("query")) return;
    const root = this.renderRoot as ShadowRoot;
    root.querySelector(".text")!.scrollTop = 0;
    root.getElementById(this.page.split("#")[1] ?? "")?.scrollIntoView();
  }

  private follow(event: MouseEvent): void {
    const href = (event.target as Element).closest("a")?.getAttribute("href");
    if (!href?.startsWith("#manual=") || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.turn(href.slice("#manual=".length));
  }

  private turn(page: string): void {
    this.query = "";
    this.dispatchEvent(new CustomEvent("turn", { detail: page }));
  }

  private article(page: Page): HTMLElement {
    // A template loads no image and runs no script. The text is the project's own.
    const template = document.createElement("template");
    template.innerHTML = new Marked().parse(page.text, { async: false });
    const { content } = template;
    content.querySelectorAll("img").forEach((image) => image.remove());
    for (const heading of content.querySelectorAll("h1, h2, h3, h4"))
      heading.id = anchorOf(heading.textContent);
    content.querySelectorAll("a").forEach((link) => relink(link, page));
    for (const cell of content.querySelectorAll("th:empty"))
      cell.replaceWith(document.createElement("td"));
    for (const block of content.querySelectorAll("pre:has(.language-lisp)")) {
      block.replaceWith(this.example(block.textContent));
    }
    const article = document.createElement("article");
    article.append(content);
    return article;
  }

  private example(source: string): HTMLElement {
    const element = document.createElement("div");
    const open = (): boolean => this.dispatchEvent(new CustomEvent("try", { detail: source }));
    element.className = "example";
    render(
      html`<button class="outlined" @click=${open}>Try it</button>
        <pre>${code(source.trimEnd())}</pre>`,
      element,
    );
    return element;
  }

  static override styles = [
    base,
    css`
      :host {
        display: grid;
        grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
        background: var(--surface);
      }
      .top {
        display: flex;
        align-items: center;
        justify-content: space-between;
        gap: 0.6em;
        height: 2.7em;
        padding: 0 0.9em;
        border-bottom: 1px solid var(--line);
      }
      .top > * {
        min-width: 0;
      }
      .text {
        padding: 1.4em clamp(1em, 5%, 3em) 3em;
        overflow: auto;
      }
      article {
        max-width: 46em;
        margin: auto;
        font-size: 1.04em;
        line-height: 1.5;
        overflow-wrap: break-word;
      }
      article > * + * {
        margin-top: 0.8em;
      }
      h1 {
        font-size: 1.7em;
        line-height: 1.2;
      }
      article > h2 {
        margin-top: 1.5em;
        font-size: 1.25em;
      }
      article > h3 {
        margin-top: 1.3em;
        font-size: 1.05em;
      }
      :is(h1, h2, h3) {
        scroll-margin-top: 1em;
      }
      :is(ul, ol) {
        padding-left: 1.4em;
      }
      li + li {
        margin-top: 0.3em;
      }
      pre {
        padding: 0.7em 0.9em;
        border-radius: 0.5em;
        background: var(--paper);
      }
      .example button {
        float: right;
        margin: 0.4em;
        font-size: 0.85em;
      }
      table {
        width: 100%;
        border-collapse: collapse;
        font-size: 0.95em;
      }
      :is(th, td) {
        padding: 0.35em 1em 0.35em 0;
        border-bottom: 1px solid var(--line);
        text-align: left;
        vertical-align: top;
      }
      th {
        font-weight: 600;
      }
    `,
  ];
}

/** A link to a file of the repository has nothing to lead to on the site. */
function relink(link: HTMLAnchorElement, page: Page): void {
  const href = link.getAttribute("href") ?? "";
  const within = destination(href, page);
  if (within) link.href = `#manual=${within}`;
  else if (/^https?:/.test(href)) Object.assign(link, { target: "_blank", rel: "noreferrer" });
  else link.replaceWith(...link.childNodes);
}

function matchesView(query: string): TemplateResult {
  const matches = search(query).slice(0, 40);
  return html`<article>
    ${matches.length === 0 ? html`<p>Nothing in the manual matches.</p>` : nothing}
    ${matches.map(
      ({ destination, title, page }) =>
        html`<p>
          <a href="#manual=${destination}">${title}</a> <span class="muted">in ${page.title}</span>
        </p>`,
    )}
  </article>`;
}

define("weir-manual", Manual);
