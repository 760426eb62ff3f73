import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { DeltaHError, load } from "../../../wasm/src/node.ts";
import { randomNames } from "./random-names.ts";

// OPSIN (Debian's libopsin-java) says what each name means.

const dh = await load();

function structureOf(text: string) {
  try {
    return dh.structure(text);
  } catch (error) {
    if (error instanceof DeltaHError) return undefined;
    throw error;
  }
}

/** Our reading and OPSIN's of each name, in our canonical form; undefined for a refusal. */
function readings(names: string[]) {
  const lines = execFileSync("java", ["-jar", "/usr/share/java/opsin-cli.jar", "-osmi"], {
    input: `${names.join("\n")}\n`,
    encoding: "utf8",
    stdio: ["pipe", "pipe", "ignore"],
    maxBuffer: 1e8,
  }).split("\n");
  return names.map((name, i) => ({
    name,
    ours: structureOf(name)?.smiles,
    theirs: lines[i] ? structureOf(`smiles:${lines[i]}`)?.smiles : undefined,
  }));
}

const names = randomNames(6000);

test("generated names are read, or refused, as OPSIN reads or refuses them", () => {
  const all = readings(names);
  expect(all.filter(({ ours, theirs }) => ours !== theirs)).toEqual([]);
  expect(all.filter(({ ours }) => ours).length).toBeGreaterThan(3000);
  expect(all.filter(({ ours }) => !ours).length).toBeGreaterThan(300);
});

test("OPSIN reads the names that we write as the structures they were written for", () => {
  const written = new Set(names.flatMap((name) => structureOf(name)?.name ?? []));
  const all = readings([...written]);
  expect(all.filter(({ ours, theirs }) => !ours || ours !== theirs)).toEqual([]);
  expect(all.length).toBeGreaterThan(1000);
});
