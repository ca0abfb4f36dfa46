/** A long calculation that pauses often, so that its caller may let other work run, or give it up. */
export type Task<T> = Generator<void, T>;

export function runToEnd<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** A task that starts when it is first wanted and runs once. Any of those who wait for it moves it on. */
export class SharedTask<T> {
  private task?: Task<T>;
  private outcome?: { value: T } | { error: unknown };

  constructor(private readonly start: () => Task<T>) {}

  *wait(): Task<T> {
    while (!this.outcome) {
      try {
        const step = (this.task ??= this.start()).next();
        if (step.done) this.outcome = { value: step.value };
      } catch (error) {
        this.outcome = { error };
      }
      if (!this.outcome) yield;
    }
    if ("error" in this.outcome) throw this.outcome.error;
    return this.outcome.value;
  }

  /** Without pausing, so a caller that must stay responsive waits first. */
  get value(): T {
    return this.outcome && "value" in this.outcome ? this.outcome.value : runToEnd(this.wait());
  }
}
