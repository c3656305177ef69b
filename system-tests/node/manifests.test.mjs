// Checks what ChartTest rendered, and the plain manifests, against Kubernetes' own schemas.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { parseAllDocuments } from "yaml";

const packages = {
  "monitoring.coreos.com": "@kubernetes-models/prometheus-operator",
  "gateway.networking.k8s.io": "@kubernetes-models/gateway-api",
};

async function validate(object) {
  const models = packages[object.apiVersion.split("/")[0]] ?? "kubernetes-models";
  const Model = (await import(`${models}/${object.apiVersion}/${object.kind}`))[object.kind];
  new Model(object).validate();
}

for (const folder of ["system-tests/target/rendered", "k8s/base", "k8s/trial"]) {
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".yaml") && name !== "kustomization.yaml")) {
    test(`${folder}/${file}`, async () => {
      const objects = parseAllDocuments(readFileSync(`${folder}/${file}`, "utf8")).map((document) => document.toJS());
      assert.ok(objects.length > 0);
      await Promise.all(objects.filter(Boolean).map(validate));
    });
  }
}

test("an absent required field is caught", async () => {
  await assert.rejects(validate({ apiVersion: "apps/v1", kind: "Deployment", spec: { template: {} } }), /selector/);
});
