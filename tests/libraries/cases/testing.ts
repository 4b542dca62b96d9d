// @types: node
import { expect, test } from "@playwright/test";
import type { TestingLibraryMatchers } from "@testing-library/jest-dom/matchers";
import userEvent from "@testing-library/user-event";
test.use({ locale: "/*1*/", timezoneId: "/*2*/" });
//? 1 includes ["de-DE"]
//? 2 includes ["Europe/Berlin"]
test("", async ({ page }) => {
    await page.keyboard.press("/*3*/");
    await page.route("/", route => route.fulfill({ status: /*4*/ }));
    const assertions = expect(page.locator("p"));
    assertions.toHaveCSS("/*5*/", ""), assertions.toHaveCSS("display", "/*6*/"), assertions.toHaveCSS("width", "/*7*/");
    assertions.toHaveAttribute("/*8*/"), assertions.toHaveAttribute("aria-expanded", "/*9*/");
});
//? 3 starts ["Enter", "Escape", "Tab"]
//? 3 excludes ["Esc", "Dead"]
//? 4 includes ["500"]
//? 5 includes ["background-color"]
//? 6 includes ["flex"]
//? 6 excludes ["inherit"]
//? 7 offers []
//? 8 includes ["href", "aria-label"]
//? 9 offers ["true", "false"]
declare const matchers: TestingLibraryMatchers<unknown, void>;
matchers.toHaveAttribute("target", "/*10*/"), userEvent.keyboard("/*11*/");
//? 10 starts ["_blank"]
//? 11 starts ["{Enter}"]
