// The page's one Python worker. It gets one request at a time, so that a drag builds no queue.

export class Python {
  #worker;
  #failure;
  #replies = new Map();
  #nextId = 0;
  #waiting = new Map();
  #busy = false;

  // Resolves once the explorer's module, and SciPy if it needs it, are loaded.
  prepare(module, needsScipy) {
    return this.#call({ action: "prepare", module, needsScipy });
  }

  // Replaces any request of the same explorer that has not started yet.
  request(module, name, values, onAnswer) {
    this.#waiting.set(name, { message: { action: "answer", module, name, values }, onAnswer });
    if (!this.#busy) this.#work();
  }

  async #work() {
    this.#busy = true;
    try {
      for (const [name, { message, onAnswer }] of this.#waiting) {
        this.#waiting.delete(name);
        const answer = await this.#call(message).then(JSON.parse, (error) => ({
          error: `The calculation failed: ${error.message}`,
        }));
        onAnswer(answer);
      }
    } finally {
      this.#busy = false;
    }
  }

  #call(message) {
    if (this.#failure) return Promise.reject(this.#failure);
    this.#worker ??= this.#startWorker();
    const id = this.#nextId++;
    this.#worker.postMessage({ id, ...message });
    return new Promise((resolve, reject) => this.#replies.set(id, { resolve, reject }));
  }

  #startWorker() {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => {
      const { resolve, reject } = this.#replies.get(data.id);
      this.#replies.delete(data.id);
      if (data.failure) reject(new Error(data.failure));
      else resolve(data.result);
    };
    worker.onerror = (event) => {
      this.#failure = new Error(event.message || "its worker did not start");
      for (const { reject } of this.#replies.values()) reject(this.#failure);
    };
    return worker;
  }
}
