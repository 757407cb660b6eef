// Uses a page of json2html as a person would, and prints what it showed as JSON: page.js PAGE.html SCREENSHOT.png
import { settle, withPage } from "../browser.js";

const [path, screenshot] = process.argv.slice(2);
await withPage(path, async (page, faults) => {
  const canvas = page.locator("canvas");
  const facts = () => page.evaluate(() => Object.fromEntries([...document.querySelectorAll("dt")].map((dt) => [dt.textContent, dt.nextSibling?.textContent])));
  const changes = async (act) => {
    const before = await canvas.screenshot();
    await act();
    await settle(page);
    return !before.equals(await canvas.screenshot());
  };
  const seen = { title: await page.title(), changed: {} };
  for (const layer of ["bolts", "welds", "analysis"]) seen.changed[layer] = await changes(() => page.click(`#${layer}`));
  for (const layer of ["bolts", "welds"]) await page.click(`#${layer}`);

  const fitted = await canvas.screenshot();
  const { width, height } = await canvas.boundingBox();
  await page.mouse.move(width / 2, height / 2);
  seen.changed.zoom = await changes(() => page.mouse.wheel(0, -100));
  await page.click("#fit");
  await settle(page);
  seen.fitRestores = fitted.equals(await canvas.screenshot());

  seen.clicked = {};
  for (let x = 20; x < width && !seen.clicked.Mark; x += 12) {
    await page.mouse.click(x, height / 2);
    seen.clicked = await facts();
  }
  await settle(page);
  await page.screenshot({ path: screenshot });

  seen.changed.orbit = await changes(async () => {
    await page.mouse.down();
    await page.mouse.move(width / 2, height / 3, { steps: 4 });
    await page.mouse.up();
  });
  const note = page.locator("#notes button:enabled").first();
  seen.note = await note.textContent();
  await note.click();
  seen.noted = await facts();
  seen.images = await page.locator("img").count();
  console.log(JSON.stringify({ ...seen, faults }));
});
