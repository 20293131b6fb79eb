// The address's fragment names the job on show. Another job gets a fresh page, so that nothing of the last one stays.
"use strict";

addEventListener("hashchange", () => location.reload());
if (location.hash) Tandem.jobScreen(document.getElementById("job"), location.hash.slice(1));
else Tandem.startScreen(document.getElementById("start"));
