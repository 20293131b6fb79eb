// Calls to the service, and the banner that shows what went wrong.
"use strict";

Tandem.server = (() => {
  /** The service's own words, if the answer has any. */
  async function refusal(response) {
    const text = await response.text();
    try {
      return JSON.parse(text).error ?? text;
    } catch {
      return text || `The service answered ${response.status} ${response.statusText}.`;
    }
  }

  async function call(path, options = {}) {
    // Unlike the page's address, this base has no user and password, which fetch would refuse.
    const url = new URL(path, location.origin + location.pathname);
    const response = await fetch(url, { cache: "no-store", ...options }).catch(() => {
      throw new Error("The service does not answer.\nMaybe it is not running.");
    });
    if (!response.ok) throw Object.assign(new Error(await refusal(response)), { status: response.status });
    return response;
  }

  return { call, json: async (path, options) => (await call(path, options)).json() };
})();

Tandem.alert = (text, banner = document.getElementById("error")) => {
  banner.textContent = text ?? "";
  banner.hidden = !text;
};

/** Runs an action of the user's. Its failure replaces whatever the banner said. */
Tandem.attempt = async (action, banner) => {
  Tandem.alert(null, banner);
  try {
    await action();
  } catch (error) {
    Tandem.alert(error.message, banner);
  }
};
