// The machine's own Firefox, for the tests that need a second browser.
import { findOnPath } from "./install.ts";
import { UsageError } from "../support/main.ts";

export function findFirefox(): string {
    const found = process.env.FIREFOX ?? findOnPath("firefox-esr") ?? findOnPath("firefox");
    if (!found) throw new UsageError("These tests need Firefox. Install it, or name its program in FIREFOX.");
    return found;
}

/** With these it looks up no name, so it can reach no host but loopback, and it sends no reports. */
export const firefoxPreferences = {
    "network.dns.disabled": true,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "app.update.enabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "toolkit.telemetry.enabled": false,
};
