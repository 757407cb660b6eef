// Uses dist/cis2ifc.html as a person would, with no network, and prints what it showed as JSON:
// drop.js SCENARIO PAGE.html FOLDER_FOR_DOWNLOADS FILE...
import { join } from "node:path";
import { settle, withPage } from "../browser.js";

const [scenario, path, folder, ...files] = process.argv.slice(2);

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const shown = (page, selector) => page.locator(selector).innerText();

// Does something that starts a task, and waits for its end.
async function after(page, act) {
  const ended = await page.evaluateHandle(() => {
    const card = document.getElementById("progress");
    const watch = (done) => new MutationObserver(() => card.hidden && done()).observe(card, { attributes: true });
    return [new Promise(watch)]; // A bare promise would be waited for here.
  });
  await act();
  await ended.evaluate(([promise]) => promise);
  await settle(page);
}

// Drags a file in from the desktop, to a share of the window's width.
async function drop(page, file, across = 0.3) {
  const session = await page.context().newCDPSession(page);
  const place = { x: page.viewportSize().width * across, y: 200 };
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, data, ...place });
  }
}

// Returns where the download is, and the name that the page gave it.
async function download(page, button, as) {
  const started = page.waitForEvent("download");
  await press(page, button);
  const file = await started;
  await file.saveAs(join(folder, as));
  return file.suggestedFilename();
}

async function translate(page) {
  await after(page, () => drop(page, files[0]));
  const seen = { summary: await shown(page, "#summary"), command: await shown(page, "#command"), names: [] };
  for (const [button, as] of [["Download IFC", "first.ifc"], ["Parts list", "first.csv"], ["glTF", "first.glb"]]) {
    seen.names.push(await download(page, button, as));
  }
  await page.getByRole("searchbox").fill("x1");
  await page.keyboard.press("Enter");
  seen.found = await shown(page, ".cv-card");
  await press(page, "Deselect");
  await press(page, "Fit");
  await press(page, "Section");
  await settle(page);
  const picture = () => page.locator(".cv-picture").screenshot();
  const oneHalf = await picture();
  await press(page, "Flip");
  await settle(page);
  seen.halvesDiffer = !oneHalf.equals(await picture());
  return seen;
}

async function convention(page) {
  await after(page, () => page.locator("input[type=file]").first().setInputFiles(files[0]));
  const seen = { advice: await shown(page, "#advice") };
  await after(page, () => page.locator("#advice").getByRole("button", { name: "Read it this way" }).first().click());
  seen.adviceAfter = await shown(page, "#advice");
  seen.advised = await shown(page, "#command");
  await page.locator("#conventions summary").click();
  await after(page, () => page.locator('[id="bolt-axis=reversed"]').click());
  seen.chosen = await shown(page, "#command");
  await download(page, "Download IFC", "chosen.ifc");
  return seen;
}

async function options(page) {
  await after(page, () => drop(page, files[0]));
  const seen = { unknown: await shown(page, "#sizes b") };
  await page.getByLabel("Shape").selectOption("Pipe");
  await page.getByLabel("Diameter").fill("4");
  await page.getByLabel("Wall").fill("3");
  await after(page, () => press(page, "Use these sizes"));
  seen.refusal = await shown(page, "#trouble-text");
  seen.offeredWhenRefused = await page.locator("#save-result").isEnabled();
  await page.getByLabel("Wall").fill("1/4");
  await press(page, "Use these sizes");
  await page.getByLabel("Schema").selectOption("IFC2X3");
  await page.locator("[name=geometry]").selectOption("outline");
  await after(page, () => page.getByLabel("Units").selectOption("Feet"));
  seen.summary = await shown(page, "#summary");
  seen.command = await shown(page, "#command");
  await download(page, "Download IFC", "page.ifc");
  await download(page, "Download your sizes as that table", "odd-sizes.csv");

  await after(page, () => drop(page, files[0], 0.9));
  seen.afresh = await shown(page, "#command");
  await after(page, () => drop(page, join(folder, "odd-sizes.csv")));
  await download(page, "Download IFC", "table.ifc");
  seen.images = await page.locator("img").count();
  return seen;
}

async function trouble(page) {
  await after(page, () => drop(page, files[0]));
  const seen = { error: await shown(page, "#trouble-text") };
  // Both clicks are in one turn, so that the task cannot end between them.
  const startAndCancel = () => ["skip-damage", "cancel"].forEach((id) => document.getElementById(id).click());
  await after(page, () => page.evaluate(startAndCancel));
  seen.cancelled = await shown(page, "#trouble-title");
  seen.offeredWhenCancelled = await page.locator("#save-result").isEnabled();
  await after(page, () => press(page, "Try again"));
  seen.command = await shown(page, "#command");
  await after(page, () => page.getByLabel("Check bolts").uncheck());
  seen.unchecked = await shown(page, "#command");
  return seen;
}

async function compare(page) {
  const rows = () => page.getByRole("tabpanel", { name: "Changes" }).locator("li").allInnerTexts();
  await after(page, () => drop(page, files[0]));
  await after(page, () => drop(page, files[1]));
  const seen = { rows: await rows(), command: await shown(page, "#command") };
  await after(page, () => press(page, "Stop comparing"));
  seen.rowsAfter = await rows();
  seen.name = await download(page, "Download IFC", "newer.ifc");
  return seen;
}

const scenarios = { translate, convention, options, trouble, compare };
const report = async (page, faults) => console.log(JSON.stringify({ ...await scenarios[scenario](page), faults }));
await withPage(path, report, { viewport: { width: 1240, height: 480 }, offline: true });
