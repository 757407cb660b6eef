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

// use gets open(path, options), which takes Playwright's options for a page, and as prepare a function to run in it first.
// That returns the page, and a list that fills with its errors and its requests for anything but itself.
export async function withBrowser(use) {
  const args = ["--enable-unsafe-swiftshader", "--disable-quic", "--disable-accelerated-2d-canvas", "--disable-gpu-compositing"];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  try {
    await use((path, options) => open(browser, path, options));
  } finally {
    await browser.close();
  }
}

async function open(browser, path, { prepare, ...options } = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 }, ...options });
  page.setDefaultTimeout(120_000); // Without a graphics card, a plant's frame takes seconds.
  if (prepare) await page.addInitScript(prepare);
  const url = pathToFileURL(path).href;
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url() !== url && !request.url().startsWith("blob:") && faults.push(`a request for ${request.url()}`));
  await page.goto(url);
  await page.waitForFunction(() => !document.querySelector(".cv-message")?.textContent.startsWith("Opening"));
  await settle(page);
  return { page, faults };
}

export const withPage = (path, use, options) =>
  withBrowser(async (openPage) => {
    const { page, faults } = await openPage(path, options);
    await use(page, faults);
  });
