// What a sheet is still right without. Excel drops the rest of a batch at the first thing that it refuses.
import { mapText, type Text } from "../../core/text";

/** A part of a sheet, and what queues it. */
export type Extra = readonly [what: Text, queue: () => void];

export class Extras {
  /** What Excel refused, each with its reason. */
  readonly leftOut: Text[] = [];

  constructor(readonly context: Excel.RequestContext) {}

  /** Sends one part by itself, and tells whether Excel took it. */
  async add(what: Text, write: () => void | Promise<void>): Promise<boolean> {
    const refusal = await this.refusalOf(write);
    if (refusal !== undefined) this.leftOut.push(mapText((language) => `${what[language]} (${refusal})`));
    return refusal === undefined;
  }

  /** Settings that do no harm when repeated: all at once, and one by one only if Excel refuses that. */
  async set(settings: readonly Extra[]): Promise<void> {
    if ((await this.refusalOf(() => settings.forEach(([, queue]) => queue()))) === undefined) return;
    for (const [what, queue] of settings) await this.add(what, queue);
  }

  private async refusalOf(write: () => void | Promise<void>): Promise<string | undefined> {
    try {
      await write();
      await this.context.sync();
      return undefined;
    } catch (error) {
      return (error as Error).message;
    }
  }
}
