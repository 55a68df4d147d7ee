// The idioms of everyday TypeScript, so that the code that reads them is in the command's start-up cache.

export const DECKS = ["car", "sun", "lounge"] as const;
export type Deck = (typeof DECKS)[number];

export enum Tide {
  Ebb = "ebb",
  Flood = "flood",
}

interface Tracked {
  readonly id: number;
  /** @format date-time */
  createdAt: string;
  closedAt: string | null;
}

export interface Vessel extends Tracked {
  name: string;
  state: "docked" | "sailing" | "scrapped";
  decks: Deck[];
  position?: [latitude: number, longitude: number];
  crew: Array<{ name: string; rank: "master" | "mate" | null }>;
  owner: { name: string; active: boolean } | null;
  labels: { [label: string]: unknown };
}

export interface Departed {
  kind: "departed";
  vessel: Vessel & { state: "sailing"; closedAt: null; owner: { active: true } };
  stops: [string, ...string[]];
}

export interface Scrapped {
  kind: "scrapped";
  vessel: Omit<Vessel, "position"> & { closedAt: string; decks: [] };
}

export type Movement = Departed | Scrapped;
export type LoggedMovement = Movement & Tracked;
export type MovementOf<Kind> = Extract<Movement, { kind: Kind }>;
export type Departure = MovementOf<"departed">;
export type Movements = { [Each in Movement as `on${Capitalize<Each["kind"]>}`]?: Each[] };

export interface Page<Item = Vessel> {
  items: readonly Item[];
  next?: string | undefined;
}

type ItemOf<Paged> = Paged extends Page<infer Item> ? Item : never;

export type VesselPatch = Partial<Pick<ItemOf<Page>, Exclude<keyof Vessel, keyof Tracked>>>;
export type Timetable = Record<Tide, Required<Page<Date>>>;
export type Owner = NonNullable<Vessel["owner"]>;

export namespace Fares {
  export class Fare {
    currency = "EUR";
    constructor(public amount: number) {}
    describe(): string {
      return `${this.amount} ${this.currency}`;
    }
  }
}
