// Takes the README's picture: picture.js PAGE.html PICTURE.png
import { settle, withPage } from "./browser.js";

const [path, picture] = process.argv.slice(2);
await withPage(path, async (page) => {
  await page.evaluate(() => {
    camera.radius *= 0.88;
    select([model.parts.findIndex((part) => part.mark === "j1")]);
  });
  await settle(page);
  await page.screenshot({ path: picture });
});
