// Writes src/generated from the gateway's OpenAPI and AsyncAPI documents.
import { readFileSync, writeFileSync } from "node:fs";
import { createClient } from "@hey-api/openapi-ts";
import { parse } from "yaml";

const read = (name) =>
  parse(readFileSync(new URL(`../../gateway/src/main/resources/${name}`, import.meta.url), "utf8"));
const api = read("openapi.yaml");
const events = read("asyncapi.yaml");
const generate = (input, path, plugins) =>
  createClient({
    input,
    output: { path, module: { extension: ".js" } },
    logs: { level: "silent", file: false },
    plugins,
  });

// Gatehouse.events opens the stream. The room and portal APIs exist for their own clients, which sign in differently.
const operations = Object.entries(api.paths).flatMap(([path, item]) =>
  Object.entries(item).map(([method, operation]) => ({ path, method, operation })),
);
for (const { path, operation } of operations) {
  if (operation.operationId === "streamEvents" || operation.tags.some((tag) => /^(Rooms|Portal) API$/.test(tag))) {
    delete api.paths[path];
  }
}

await generate(api, "src/generated/api", [
  { name: "@hey-api/client-fetch", throwOnError: true, baseUrl: false },
  "@hey-api/typescript",
  {
    name: "@hey-api/sdk",
    responseStyle: "data",
    client: false,
    operations: { strategy: "single", containerName: "Operations" },
  },
]);

const repeatable = operations
  .filter(({ operation }) => operation["x-repeatable"])
  .map(({ path }) => path.replaceAll(/\{\w+\}/g, "[^/]+"));
writeFileSync(
  "src/generated/repeatable.ts",
  `export const REPEATABLE_POSTS = new RegExp(${JSON.stringify(`(${repeatable.join("|")})$`)});\n`,
);

// The generator reads only OpenAPI, so the events' schemas are put into a document without routes.
const { Envelope, ReviewEnvelope, ...schemas } = events.components.schemas;
await generate({ openapi: "3.1.0", info: events.info, paths: {}, components: { schemas } }, "src/generated/data", [
  "@hey-api/typescript",
]);
const entries = Object.values(events.components.messages).flatMap(({ summary, payload }) => {
  // The messages without an envelope are those that a chat server sends.
  const { type, data } = payload.allOf?.[1].properties ?? {};
  return type ? [`  /** ${summary} */\n  "${type.const}": data.${data.$ref.split("/").pop()};\n`] : [];
});
writeFileSync(
  "src/generated/event-data.ts",
  `import type * as data from "./data/types.gen.js";\n\nexport interface EventData {\n${entries.join("")}}\n`,
);
