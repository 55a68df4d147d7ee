package dev.typeferry.web;

/** Keeps the service's replies from a page until the test lets each through, even one that the page has given up. */
final class HeldReplies {
    private final Browser browser;

    HeldReplies(Browser browser) {
        this.browser = browser;
        browser.run("""
                const send = window.fetch;
                window.held = [];
                window.fetch = async (url, init) => {
                  const response = await send(url, { ...init, signal: undefined });
                  const body = await response.json();
                  await new Promise((release, fail) => window.held.push({ release, fail }));
                  return { ok: response.ok, status: response.status, json: async () => body };
                };
                """);
    }

    /** Waits for the reply with this number, counted from 0. */
    void await(int number) {
        browser.waitUntil(
                "reply " + number + " is held",
                () -> Integer.parseInt(browser.run("return window.held.length")) > number);
    }

    void release(int number) {
        end(number, "release");
    }

    /** Ends a request as a lost connection does. */
    void fail(int number) {
        end(number, "fail");
    }

    /** The body is read already, so the page has dealt with the reply before any timer fires. */
    private void end(int number, String how) {
        await(number);
        browser.run(
                "window.held[arguments[0]][arguments[1]](); return new Promise(done => setTimeout(done))", number, how);
    }
}
