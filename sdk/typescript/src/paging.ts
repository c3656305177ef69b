type Paged = { next_cursor?: string } | { page: { next_token: string } };

/**
 * Walks a list or a search, and fetches each page when it is needed. The first cursor is `""`.
 *
 * @example
 * for await (const ban of paginate("bans", (cursor) => gatehouse.listBans({ path: { wid }, body: { cursor } })))
 */
export async function* paginate<Key extends string, Page extends Paged & Record<Key, unknown[]>>(
  items: Key,
  fetchPage: (cursor: string) => Promise<Page>,
): AsyncGenerator<Page[Key][number]> {
  let cursor: string | undefined = "";
  do {
    const page: Page = await fetchPage(cursor);
    const paged: Paged = page;
    const next: string | undefined = "page" in paged ? paged.page.next_token : paged.next_cursor;
    if (cursor && next === cursor) throw new TypeError("The same page came twice. Pass the cursor on in the request.");
    if (!Array.isArray(page[items]))
      throw new TypeError(`The page has no list "${items}", only: ${Object.keys(page)}.`);
    yield* page[items] as Page[Key][number][];
    cursor = next;
  } while (cursor);
}
