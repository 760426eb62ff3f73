import { chromium } from "@playwright/test";
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test, vi } from "vitest";
import { build, createServer, preview } from "vite";
import { chromiumOptions } from "../../scripts/browsers.ts";

vi.setConfig({ testTimeout: 30 * 60_000 }); // Two of these compile the core.

const root = resolve(".");
const scratch = mkdtempSync(join(tmpdir(), "deltah-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Without what `npm test` tells its scripts about this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|command|config_local_prefix)/.test(name),
  ),
);
const run = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout;

function project(name) {
  const folder = join(scratch, name);
  cpSync("tests/package/consumer", folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  return folder;
}

async function expectWorkingPackage(folder) {
  const script =
    'import { load } from "deltah"; console.log((await load()).properties("CO2").enthalpyOfFormation)';
  expect(Number(await run(folder, "node", "--input-type=module", "-e", script))).toBeCloseTo(
    -393_500,
    -2,
  );
  expect(
    await run(folder, "npx", "--no", "deltah", "reaction", "CH4 + O2 -> CO2 + H2O(l)"),
  ).toContain("−890.");
  await run(
    folder,
    join(root, "node_modules/.bin/tsc"),
    ..."--noEmit --strict --target es2022 --module nodenext main.ts".split(" "),
  );

  const config = { root: folder, configFile: false, logLevel: "error" };
  await build(config);
  const browser = await chromium.launch(chromiumOptions());
  for (const server of [await preview(config), await (await createServer(config)).listen()]) {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await expect.poll(() => page.title(), { timeout: 60_000 }).toBe("-891 unsupported");
    await page.close();
    await server.close();
  }
  await browser.close();
}

test("the tarball installs with no script run, and so with no compiler", async () => {
  const folder = project("from-tarball");
  await run(root, "npm", "pack", "--pack-destination", scratch);
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  await run(folder, "npm", "install", "--ignore-scripts", join(scratch, `deltah-${version}.tgz`));
  await expectWorkingPackage(folder);
});

test("a git URL installs", async () => {
  // A repository of the files as they stand, committed or not.
  const repository = join(scratch, "repository");
  mkdirSync(repository);
  for (const file of (await run(root, "git", "ls-files", "-co", "--exclude-standard"))
    .trim()
    .split("\n")) {
    cpSync(file, join(repository, file));
  }
  await run(repository, "git", "init", "-q");
  await run(repository, "git", "add", "-A");
  await run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "-qm",
    "Snapshot",
  );

  const folder = project("from-git");
  await run(folder, "npm", "install", `git+file://${repository}`);
  await expectWorkingPackage(folder);
});

test("another CMake project links deltah::core", async () => {
  await run(
    root,
    "cmake",
    "-S",
    "tests/package/consumer",
    "-B",
    "build/consumer",
    "-G",
    "Ninja",
    `-DDELTAH_SOURCE=${root}`,
  );
  await run(root, "cmake", "--build", "build/consumer");
  expect(await run(root, "build/consumer/consumer")).toBe("-891\n");
});
