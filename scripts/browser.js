// Opens a page of json2html in headless Chromium, which is found on PATH or named by CHROMIUM.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH; install it, or name it in CHROMIUM");
  return found;
}

export const settle = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

// use gets the page, and a list that fills with its errors and its requests for anything but itself.
export async function withPage(path, use) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--enable-unsafe-swiftshader", "--disable-quic"] });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
    const url = pathToFileURL(path).href, faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url() !== url && faults.push(`a request for ${request.url()}`));
    await page.goto(url);
    await settle(page);
    await use(page, faults);
  } finally {
    await browser.close();
  }
}
