// The step of an import in which the moderator says what each column of the file is.
/** @import { Fields, FileColumn } from "./types" */
import { html } from "./html.js";

const TERMS = ["id", "reason", "end"];
const OF_ROWS = [
  ["id", "The user's id"],
  ["reason", "The reason"],
  ["end", "When the ban ends"],
  ["ignored", "Ignore it"],
];
const AROUND_ROWS = [
  ["list", "The list of bans"],
  ["ignored", "Ignore it"],
];

/** Returns the columns that hold anything. Where two were taken for the same thing, neither is chosen. @param {FileColumn[]} found */
export function toChooseFrom(found) {
  const filled = found.filter((column) => column.sample !== undefined);
  const hasRival = (/** @type {FileColumn} */ column) =>
    column.taken_for !== "ignored" && filled.some((other) => other !== column && other.taken_for === column.taken_for);
  return filled.map((column) => (hasRival(column) ? { ...column, taken_for: "unknown" } : column));
}

/**
 * Returns the import's parameters for these choices. Naming a heading tells the server that its line is the header.
 * @param {FileColumn[]} columns @param {boolean} headless @returns {Fields}
 */
export function columnOptions(columns, headless) {
  const letters = (/** @type {FileColumn} */ column) => column.heading.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
  const name = (/** @type {FileColumn} */ column) => {
    const isClear =
      /\p{L}/u.test(column.heading) && columns.filter((other) => letters(other) === letters(column)).length === 1;
    return column.number && (headless || !isClear) ? `${column.number}` : column.heading.replaceAll(",", " ");
  };
  const names = (/** @type {string} */ use) =>
    columns
      .filter((column) => column.taken_for === use)
      .map(name)
      .join(",");
  return {
    id_column: names("id"),
    reason_column: names("reason"),
    end_column: names("end"),
    ignore_columns: names("ignored"),
  };
}

/** @param {{columns: FileColumn[], change: (columns: FileColumn[]) => void}} props */
export function ColumnChoices({ columns, change }) {
  const choose = (/** @type {FileColumn} */ chosen, /** @type {string} */ use) =>
    change(
      columns.map((column) => {
        if (column === chosen) return { ...column, taken_for: use };
        return TERMS.includes(use) && column.taken_for === use ? { ...column, taken_for: "unknown" } : column;
      }),
    );
  return html`<table><caption>What each column is</caption>
    <thead><tr><th>Column</th><th>First value</th><th>Meaning</th></tr></thead>
    <tbody>${columns.map((column) => {
      const title = column.heading || `Column ${column.number}`;
      const uses = column.heading.startsWith("$.") ? AROUND_ROWS : OF_ROWS;
      return html`<tr><td><bdi>${title}</bdi></td><td><bdi>${column.sample}</bdi></td>
        <td><select required aria-label="Meaning of ${title}" value=${column.taken_for === "unknown" ? "" : column.taken_for}
          onInput=${(/** @type {{target: HTMLSelectElement}} */ event) => choose(column, event.target.value || "unknown")}>
          <option value="">Choose…</option>
          ${uses.map(([use, text]) => html`<option value=${use}>${text}</option>`)}
        </select></td></tr>`;
    })}</tbody>
  </table>`;
}
