// Takes the README's picture: picture.js dist/cis2ifc.html PICTURE.png
import { settle, withPage } from "./browser.js";

const [path, picture] = process.argv.slice(2);
await withPage(path, async (page) => {
  await page.getByRole("button", { name: "Try an example" }).click();
  await page.getByRole("tree").waitFor();
  await page.locator("#progress").waitFor({ state: "hidden" });
  await page.mouse.move(0, 0);
  await settle(page);
  await page.screenshot({ path: picture });
}, { viewport: { width: 1360, height: 720 } });
