import { html, nothing, type TemplateResult } from "lit";
import type {
  Binding,
  Description,
  Explanation,
  FormResult,
  Suggestion,
  TestReport,
} from "../../../wasm/shim.ts";
import { emit } from "../events.ts";
import { icon } from "../styles/icons.ts";
import { code, count, shorten } from "./code.ts";
import { formLooks } from "./state.ts";

const longestText = 4000;

/** A plain success needs no more than its mark in the gutter. */
export function hasNews({ row, notes, output, suggestions, testing }: FormResult): boolean {
  const quiet = row.verdict === "passed" ? !testing : ["proved", "admitted"].includes(row.verdict);
  const extras = [notes, output, suggestions, row.assumptions ?? []];
  return !quiet || extras.some(({ length }) => length > 0);
}

/** All that is known of a form's result. The evidence is behind disclosures unless `open`. */
export function resultView(result: FormResult, open: boolean = false): TemplateResult {
  const { row, help, notes, output, checkpoints, explanation, suggestions, testing } = result;
  const look = formLooks[row.verdict];
  return html`<div class="result tone-${look.tone}" data-verdict=${row.verdict}>
    ${output ? html`<pre>${shorten(output.trimEnd(), longestText)}</pre>` : nothing}
    <div class="headline">
      ${icon(look.icon)}
      <div>${headline(result)}</div>
    </div>
    ${help ? html`<p>${help}</p>` : nothing} ${notes.map((note) => html`<p>${note}</p>`)}
    ${
      row.assumptions?.length
        ? html`<p>This rests on unproved facts: <code>${row.assumptions.join(", ")}</code></p>`
        : nothing
    }
    ${explanation ? disclosure("Why it fails", open, explanationView(explanation)) : nothing}
    ${testing && open ? disclosure("Tests", !explanation, testingView(testing)) : nothing}
    ${checkpoints
      .slice(0, 3)
      .map(({ name, formula }) =>
        disclosure(`Stuck at ${name}`, open, html`<pre>${code(formula)}</pre>`),
      )}
    ${suggestions.map(suggestionView)}
  </div>`;
}

function headline({ row, explanation, testing }: FormResult): TemplateResult {
  if (row.verdict === "value") {
    return html`<pre class="value">${code(shorten(row.value ?? "", longestText))}</pre>`;
  }
  const title = html`<strong>${formLooks[row.verdict].label}.</strong>`;
  if (row.verdict === "passed" && testing?.satisfying) {
    return html`${title} No counterexample in ${count(testing.satisfying, "trial")}.`;
  }
  const values = explanation?.bindings ?? (row.counterexample && testing?.counterexamples[0]);
  const message = shorten(row.message ?? "", longestText);
  const told = html`<span class="message">${message}</span>`;
  if (!values || values.length === 0)
    return html`${title} ${told} ${code(row.counterexample ?? "")}`;
  // Of a definition, the message says which of its obligations the values refute.
  const conjecture = /thm|test\?|property/.test(row.head) && !/contract|guard/.test(message);
  return html`<strong>Counterexample</strong> ${bindingsView(values)}
    ${conjecture ? nothing : html`<p>${told}</p>`}`;
}

export function disclosure(title: string, open: boolean, body: unknown): TemplateResult {
  return html`<details ?open=${open}>
    <summary>${icon("next")}${title}</summary>
    ${body}
  </details>`;
}

export function bindingsText(bindings: Binding[], relation: string = "="): string {
  return bindings.map(({ variable, value }) => `${variable} ${relation} ${value}`).join(", ");
}

export function bindingsView(bindings: Binding[], relation: string = "="): TemplateResult {
  return html`<span class="bindings">
    ${bindings.map(
      ({ variable, value }) =>
        html`<code class="binding">${variable} ${relation} ${shorten(value, 400)}</code> `,
    )}
  </span>`;
}

function explanationView({ subterms, sides, expression }: Explanation): TemplateResult {
  const [left, right] = sides;
  return html`${
      left && right
        ? html`<p>
            ${code(left.term)} is <code class="binding">${left.value}</code>, but
            ${code(right.term)} is <code class="binding">${right.value}</code>.
          </p>`
        : nothing
    }
    <table class="subterms">
      <tr class="eyebrow">
        <th scope="col">Term</th>
        <th scope="col">Value</th>
      </tr>
      ${subterms.slice(0, 60).map(
        ({ depth, term, value }) =>
          html`<tr>
            <td title=${term}>
              <span class="indent">${"  ".repeat(depth)}</span>${code(term.replace(/\s+/g, " "))}
            </td>
            <td>${code(shorten(value, 200))}</td>
          </tr>`,
      )}
    </table>
    <button
      class="outlined try"
      ?hidden=${!expression}
      title=${expression ?? ""}
      @click=${({ target }: Event) => emit(target, "weir-evaluate", expression ?? "")}
    >
      Try it in the prompt
    </button>`;
}

function suggestionView(suggestion: Suggestion): TemplateResult {
  const { kind, label, insert } = suggestion;
  return html`<div class="suggestion tone-idea">
    <div class="headline">
      ${icon("idea")}
      <div>${label}</div>
      <button
        class="outlined"
        @click=${({ target }: Event) => emit(target, "weir-apply", suggestion)}
      >
        ${kind === "lemmas" ? "Insert" : "Apply"}
      </button>
    </div>
    ${kind === "lemmas" ? html`<pre>${code(insert.trim())}</pre>` : nothing}
  </div>`;
}

export function trialsText({ tried, satisfying, unique, undecided }: TestReport): string {
  if (satisfying === 0 && undecided > 0) {
    return `${count(tried, "trial")}, of which ${undecided.toLocaleString("en")} had no value`;
  }
  const met = satisfying === 0 ? "none" : satisfying.toLocaleString("en");
  const distinct = satisfying === 0 ? "" : ` (${unique.toLocaleString("en")} distinct)`;
  return `${count(tried, "trial")}, of which ${met} met the hypotheses${distinct}`;
}

export function testingView(report: TestReport): TemplateResult {
  const cases = (title: string, tone: string, found: Binding[][]): unknown =>
    found.length === 0
      ? nothing
      : html`<dt>${title}</dt>
          <dd class="tone-${tone}">${found.map((each) => html`<p>${bindingsView(each)}</p>`)}</dd>`;
  return html`<dl class="facts">
    <dt>Types</dt>
    <dd class="tone-muted">
      ${report.typeAlist.length > 0 ? bindingsView(report.typeAlist, ":") : "No variables"}
    </dd>
    <dt>Trials</dt>
    <dd>${trialsText(report)}</dd>
    ${cases("Counterexamples", "refuted", report.counterexamples)}
    ${cases("Witnesses", "proved", report.witnesses)}
  </dl>`;
}

export function descriptionView(about: Description): TemplateResult {
  return html`<div class="description">
    <p>${code(about.signature ?? about.name)} <span class="eyebrow">${about.kind}</span></p>
    ${about.documentation ? html`<p>${about.documentation}</p>` : nothing}
    ${about.source ? html`<pre>${code(shorten(about.source, 1200))}</pre>` : nothing}
  </div>`;
}
