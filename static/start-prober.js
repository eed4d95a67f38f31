import start from "./prober.js";

// Only a thrown error reaches the page, which then replaces this worker.
addEventListener("unhandledrejection", (event) => {
  throw event.reason;
});

void start();
