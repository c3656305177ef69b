// Brings a list of bans into a workspace: choose a file, check how it is read, and ban.
/** @import { BanImport, Fields, FileColumn, Place } from "./types" */
import { useRef, useState } from "preact/hooks";
import { filled, request } from "./api.js";
import { ColumnChoices, columnOptions, toChooseFrom } from "./ban-columns.js";
import { Imports, problemTable, skippedText } from "./ban-imports.js";
import { ask } from "./dialog.js";
import { count, exactly } from "./format.js";
import { html } from "./html.js";
import { href, useTitle } from "./route.js";
import { choice, fieldsOf } from "./ui.js";

/** The API's messages name its parameters, which this page shows under other labels. @type {[RegExp, string][]} */
const LABELS = [
  [/Send date_order=dmy or date_order=mdy/, "Choose the order of dates"],
  [/Name each in id_column.*?ignore_columns/, "Say below what each one is"],
  [/ A column with no header goes by its number\./, ""],
  [/Name (one|the one with the ids) in \w+_column/, "Choose $1 below"],
  [/Name all but one in ignore_columns/, "Ignore all but one below"],
  [/name (its encoding|UTF-16LE) in the parameter charset/, "choose $1 under “Character set”"],
  [/ Send it as the request's body\./, ""],
];

/** Mostly the encodings in which Excel on Windows saves a plain CSV file. @type {[string, string][]} */
const CHARSETS = [
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["windows-1257", "Baltic"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["windows-1258", "Vietnamese"],
  ["windows-874", "Thai"],
  ["windows-31j", "Japanese"],
  ["windows-949", "Korean"],
  ["GBK", "Simplified Chinese"],
  ["Big5", "Traditional Chinese"],
  ["MacRoman", "Western European on a Mac"],
  ["UTF-16LE", "Unicode on Windows"],
];

/** @type {{columns: FileColumn[], mayBeHeadless?: boolean, needsCharset?: boolean}} */
const UNREAD = { columns: [] };

/** @param {{place: Place}} props */
export function BanImportPage({ place }) {
  useTitle(`Import bans · ${place.workspace.name}`);
  const form = useRef(/** @type {HTMLFormElement | null} */ (null));
  // Each edit of the form starts a new attempt, so that a late answer cannot show the result of other options.
  const attempt = useRef(0);
  const [state, setState] = useState(
    /** @type {{busy?: boolean, problem?: string, checked?: {file: File, options: Fields, result: BanImport}}} */ ({}),
  );
  // What the checks have shown about the file stays while the other options change.
  const [read, setRead] = useState(UNREAD);
  const forget = () => {
    attempt.current++;
    setState({});
  };
  const check = async (/** @type {Event} */ event) => {
    event.preventDefault();
    const file = /** @type {File} */ (new FormData(form.current ?? undefined).get("file"));
    const { file: _, headless, ...fields } = fieldsOf(event);
    const options = filled({ ...fields, ...columnOptions(read.columns, Boolean(headless)) });
    const own = ++attempt.current;
    setState({ busy: true });
    try {
      const result = await send(place, file, { ...options, dry_run: "true" });
      if (own !== attempt.current) return;
      const columns = toChooseFrom(result.columns ?? []);
      // A plain list leaves nothing to choose, unless the moderator has had to say what it is.
      setRead({
        needsCharset: read.needsCharset,
        columns: columns.length > 1 || read.columns.length > 0 ? columns : [],
      });
      setState({ checked: { file, options, result } });
    } catch (thrown) {
      if (own !== attempt.current) return;
      const { message, reason, columns = [] } = /** @type {import("./api.js").ApiError} */ (thrown);
      const asksForColumns = reason === "invalid_file" && /_columns?\b|date_order/.test(message);
      setRead({
        ...read,
        needsCharset: read.needsCharset || message.includes("parameter charset"),
        ...(asksForColumns && { columns: toChooseFrom(columns), mayBeHeadless: columns.every(hasUnknownHeading) }),
      });
      setState({ problem: LABELS.reduce((text, [name, label]) => text.replace(name, label), message) });
    }
  };
  const { checked } = state;
  return html`<div class="bar"><h2 class="grow">Import a list of bans</h2><a href=${href([place.workspace.id, "bans"])}>Back to the bans</a></div>
    <form class="import" ref=${form} onSubmit=${check} onInput=${forget}>
      <label>File<input type="file" name="file" required onInput=${() => setRead(UNREAD)} />
        <small>A list of ids, a CSV file, an Excel workbook, or JSON from Discord, Twitch, Minecraft or Matrix. Up to 10 MiB and 100,000 rows.</small></label>
      <div class="bar fields">
        <label class="grow">Prefix for ids, like discord|<input name="id_prefix" placeholder="Nothing" /></label>
        <label class="grow">Reason where a row has none<input name="reason" /></label>
        ${choice("Order of dates", "date_order", [
          ["", "Detected"],
          ["dmy", "Day first"],
          ["mdy", "Month first"],
        ])}
      </div>
      ${state.problem && html`<p class="problem" role="alert">${state.problem}</p>`}
      ${
        read.needsCharset &&
        html`<div onInput=${() => setRead({ ...UNREAD, needsCharset: true })}>${choice("Character set", "charset", [
          ["", "UTF-8"],
          ...CHARSETS.map(([name, where]) => /** @type {[string, string]} */ ([name, `${where} (${name})`])),
        ])}</div>`
      }
      ${read.columns.length > 0 && html`<${ColumnChoices} columns=${read.columns} change=${(/** @type {FileColumn[]} */ columns) => setRead({ ...read, columns })} />`}
      ${read.mayBeHeadless && html`<label><input type="checkbox" name="headless" />The first line is a ban, and has no headings</label>`}
      <button class=${checked ? "quiet" : ""} aria-busy=${Boolean(state.busy)}>Check the file</button>
    </form>
    ${
      checked &&
      dryRun(checked.result, () =>
        confirm(place, checked, () => {
          form.current?.reset();
          setRead(UNREAD);
          forget();
        }),
      )
    }
    <${Imports} place=${place} />`;
}

/** @param {FileColumn} column */
function hasUnknownHeading({ heading, number, taken_for }) {
  return Boolean(heading && number) && ["unknown", "ignored"].includes(taken_for);
}

/** @param {BanImport} result @param {() => void} start */
function dryRun(result, start) {
  const { rows, banned, matched_members, sample = [] } = result;
  return html`<section aria-label="Result of the check">
    <p role="status">The file has ${count(rows, "row")}. It would ban ${count(banned, "user")}, among them ${count(matched_members, "member")} of this workspace. ${skippedText(result)}</p>
    ${banned > 0 && matched_members === 0 && html`<p class="notice">None of them is a member. Check that the ids below look like your members' ids, which may need a prefix.</p>`}
    ${banned > 0 && html`<button class="danger" onClick=${start}>Ban ${count(banned, "user")}</button>`}
    ${problemTable(result)}
    ${
      sample.length > 0 &&
      html`<table><caption>The first rows as they were read, skipped ones too</caption>
      <thead><tr><th>User id</th><th>Reason</th><th>Ends</th></tr></thead>
      <tbody>${sample.map((row) => html`<tr><td><bdi>${row.user_id}</bdi></td><td dir="auto">${row.reason}</td><td>${row.expires_at ? exactly(row.expires_at) : "Never"}</td></tr>`)}</tbody>
    </table>`
    }
  </section>`;
}

/** @param {Place} place @param {{file: File, options: Fields, result: BanImport}} checked @param {() => void} started */
function confirm(place, { file, options, result }, started) {
  ask({
    title: `Ban ${count(result.banned, "user")}?`,
    body: html`<p>This removes ${count(result.matched_members, "member")} from the workspace. You can undo the import afterwards.</p>`,
    confirm: "Import",
    danger: true,
    run: async () => {
      // The dry run's id is unique, so as a key it keeps a second try from starting a second import.
      const { status, banned } = await send(place, file, options, { "Idempotency-Key": result.id });
      started();
      return status === "done" ? `Banned ${count(banned, "user")}.` : "The import has started.";
    },
  });
}

/** @param {Place} place @param {File} file @param {Fields} options @param {Fields} [headers] @returns {Promise<BanImport>} */
async function send(place, file, options, headers) {
  const response = await request(`${place.path}/bans/import?${new URLSearchParams(options)}`, {
    method: "POST",
    headers: { "Content-Type": "application/octet-stream", ...headers },
    body: file,
  });
  return (await response.json()).import;
}
