// Uses a page of the viewer as a person would, and prints what it showed as JSON: page.js SCENARIO PAGE.html
import { settle, withPage } from "../browser.js";

// Drawing is in software, so the window is as small as the desktop layout allows.
const viewport = { width: 1000, height: 420 };

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const locate = (page, point) => page.evaluate((place) => viewer.locate(place), point);

// Returns the rows of the selection's card. Of two with one name it gives the first.
const cardOf = (page) =>
  page.locator(".cv-card:visible dt").evaluateAll((terms) =>
    Object.fromEntries(terms.reverse().map((term) => [term.textContent, term.nextSibling.textContent])));

// Clicks at a point of the model, or some pixels beside it.
async function clickAt(page, point, [across, down] = [0, 0]) {
  await settle(page);
  const { x, y } = await locate(page, point);
  await page.mouse.click(x + across, y + down);
}

async function pick(page, point) {
  await page.locator(".cv-picture").press("Escape");
  await clickAt(page, point);
  return cardOf(page);
}

async function tools(page) {
  const seen = { inFront: {} };
  const inFront = async () => (await pick(page, [4000, 0, 1000])).Assembly;
  await page.keyboard.press("/");
  await page.keyboard.type("c1");
  seen.found = await page.getByRole("treeitem").filter({ hasText: "in C" }).filter({ hasText: "HEB200" })
    .locator("small").allTextContents();
  await page.getByRole("searchbox").fill("bp1");
  await page.keyboard.press("Enter");
  seen.searched = await page.locator(".cv-card h2").textContent();

  await press(page, "Deselect");
  await page.getByLabel("View", { exact: true }).selectOption("Front");
  seen.column = await pick(page, [4000, 0, 1000]);
  await press(page, "Hide");
  seen.inFront.hidden = await inFront();
  await press(page, "Isolate");
  seen.inFront.isolated = (await inFront()) + ((await pick(page, [0, 0, 1000])).Assembly ?? "");
  await press(page, "Show all");
  seen.inFront.restored = await inFront();

  await press(page, "Section");
  await page.getByLabel("Across").selectOption("Y");
  await page.getByLabel("Coordinate of the section").fill("1300");
  seen.inFront.cut = await inFront();
  await press(page, "Flip");
  seen.inFront.flipped = await inFront();
  await press(page, "Section");

  await press(page, "Deselect");
  await press(page, "Measure");
  await clickAt(page, [-190, 0, 0], [-4, 4]);
  await clickAt(page, [4190, 0, 25], [4, -4]);
  seen.measured = await page.locator(".cv-bar output").textContent();
  return seen;
}

async function finding(page) {
  const seen = { title: await page.title(), heading: await page.locator("h1").textContent() };
  await page.getByRole("tab", { name: "Findings" }).click();
  await page.getByRole("button", { name: "section-unknown" }).first().click();
  seen.noted = await cardOf(page);
  await press(page, "Isolate");
  await press(page, "Deselect");
  await press(page, "Fit");
  await settle(page);
  await page.locator(".cv-picture").click(); // The only member runs through the middle.
  seen.clickedLine = (await cardOf(page)).Mark;
  await page.getByLabel("Colour by").selectOption("finding");
  seen.legend = await page.locator(".cv-legend button").allTextContents();
  seen.images = await page.locator("img").count();
  seen.damaged = await page.evaluate(() => viewer.show(new Uint8Array(9)).catch((error) => error.message));
  await page.evaluate(() => viewer.dispose());
  seen.leftBehind = await page.locator(".cv").count();
  return seen;
}

function recordLabels() {
  window.labels = [];
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    window.labels.push(text.replaceAll("\u202f", " "));
    fillText.call(this, text, ...place);
  };
}

async function statics(page) {
  const labels = () => settle(page).then(() => page.evaluate(() => window.labels.splice(0)));
  const seen = { firstLabels: await labels() };
  await page.getByLabel("Loads").selectOption("ULS (combination)");
  seen.combinedLabels = await labels();
  seen.prop = await pick(page, [6000, 0, 0]);

  await page.locator(".cv-picture").press("3"); // From the front, without perspective, all grows alike.
  const width = async () => (await locate(page, [6000, 0, 0])).x - (await locate(page, [0, 0, 0])).x;
  const before = await width();
  const browser = await page.context().newCDPSession(page);
  const touch = (type, ...xs) =>
    browser.send("Input.dispatchTouchEvent", { type, touchPoints: xs.map((x, id) => ({ x, y: 250, id })) });
  await touch("touchStart", 450, 550);
  await touch("touchMove", 400, 600);
  await touch("touchEnd");
  await settle(page);
  seen.pinchedBy = (await width()) / before;
  return seen;
}

// Names the strongest channel among the coloured pixels of the solids.
const hueOf = (page) =>
  page.evaluate(() => {
    const solids = document.querySelectorAll("canvas")[1];
    const copy = new OffscreenCanvas(solids.width, solids.height).getContext("2d");
    document.querySelector(".cv-picture").dispatchEvent(new KeyboardEvent("keydown", { key: "f", bubbles: true }));
    return new Promise((done) => requestAnimationFrame(() => {
      copy.drawImage(solids, 0, 0); // A canvas of WebGL can be read only in the frame that draws it.
      const sums = [0, 0, 0, 0];
      copy.getImageData(0, 0, solids.width, solids.height).data.forEach((value, n) => (sums[n % 4] += value));
      done(["red", "green", "blue"][sums.indexOf(Math.max(...sums.slice(0, 3)))]);
    }));
  });

async function changes(page) {
  const list = page.getByRole("tabpanel", { name: "Changes" });
  const rows = await list.locator("li button > :last-child").evaluateAll((all) =>
    all.map((row) => [row.firstChild.textContent, row.lastChild.textContent.split(" ")[1]]));
  const seen = { rows: Object.fromEntries(rows), hues: {} };
  for (const kind of ["added", "removed", "moved"]) {
    await list.getByRole("button", { name: `part ${kind}` }).click();
    if (kind === "removed") seen.clicked = (await cardOf(page)).Mark;
    await press(page, "Isolate");
    await press(page, "Deselect");
    seen.hues[kind] = await hueOf(page);
  }
  return seen;
}

// Counts what the page asks the graphics card for in each frame. Nothing is drawn, which would take minutes.
function countTriangles() {
  window.triangleCounts = [];
  WebGL2RenderingContext.prototype.clear = () => window.triangleCounts.push(0);
  WebGL2RenderingContext.prototype.drawArrays = (_mode, _first, corners) => {
    window.triangleCounts.push(window.triangleCounts.pop() + corners / 3);
  };
}

// Looks at the whole model from several sides, and then flies into it.
async function triangles(page) {
  for (const keys of ["2", "3", "1", "+++", "+++", "+++", "+++", "+++", "+++"]) {
    for (const key of keys) await page.keyboard.press(key);
    await settle(page);
  }
  return { triangles: await page.evaluate(() => window.triangleCounts), rows: await page.getByRole("treeitem").count() };
}

const scenarios = {
  tools: { run: tools },
  finding: { run: finding },
  changes: { run: changes },
  statics: { run: statics, prepare: recordLabels, hasTouch: true, viewport: { width: 1200, height: 700 } },
  triangles: { run: triangles, prepare: countTriangles, viewport: { width: 1920, height: 1080 } },
};

const [name, path] = process.argv.slice(2);
const { run, ...options } = scenarios[name];
await withPage(path, async (page, faults) => {
  console.log(JSON.stringify({ ...(await run(page)), faults }));
}, { viewport, ...options });
