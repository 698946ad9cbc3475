// A scenario's keys and names, as types. tests/package/scenario-types.test.ts holds them to the schema.

type Numbers<Key extends string> = { readonly [_ in Key]?: number };
/** Not a tuple, which TypeScript would not take from JSON or from a variable. */
type Triple = readonly number[];

export interface ParamsOf {
  vicsek: Numbers<
    | 'radius'
    | 'separationDistance'
    | 'separation'
    | 'cohesion'
    | 'cohesionRange'
    | 'speed'
    | 'speedSpread'
    | 'noise'
    | 'noiseInterval'
    | 'wallDistance'
    | 'wallStrength'
    | 'occlusionRadius'
  >;
  'three-zone': Numbers<
    | 'repulsionRadius'
    | 'orientationRadius'
    | 'attractionRadius'
    | 'fieldOfView'
    | 'maxTurnRate'
    | 'speed'
    | 'noise'
    | 'dt'
    | 'occlusionRadius'
  >;
  vortex: Numbers<
    | 'capacity'
    | 'attraction'
    | 'neighbourRadius'
    | 'attractionRadius'
    | 'speed'
    | 'repulsionSpeed'
    | 'attractionSpeed'
    | 'fastStartDuration'
    | 'relaxationTime'
    | 'bodyLength'
    | 'dt'
    | 'occlusionRadius'
  > & { readonly integrator?: 'rk4' | 'heun' };
  voronoi: Numbers<
    'alignment' | 'noise' | 'repulsion' | 'repulsionRange' | 'refreshEvery' | 'dt' | 'occlusionRadius'
  >;
  'optic-flow': Numbers<'attraction' | 'alignment' | 'noise' | 'blindness' | 'dt' | 'occlusionRadius'> & {
    readonly perception?: 'visual' | 'omniscient';
    readonly dimensions?: 2 | 3;
    readonly clampDistance?: boolean;
  };
  pelagic: Numbers<
    | 'capacity'
    | 'alignment'
    | 'spacing'
    | 'repulsion'
    | 'attraction'
    | 'cohesion'
    | 'reach'
    | 'huddle'
    | 'alarmDuration'
    | 'travel'
    | 'levelling'
    | 'noise'
    | 'speed'
    | 'sizeSpread'
    | 'spacingSpread'
    | 'dt'
    | 'occlusionRadius'
  >;
}

/** Those of a model that is not known when the program is compiled, such as a user's own. */
export type AnyParams = Readonly<Record<string, number | string | boolean>>;

export interface PresetsOf {
  vicsek: `vicsek-${'mill' | 'school' | 'split' | 'swarm'}`;
  'three-zone': 'counter-rotation' | `three-zone-${'mill' | 'school' | 'swarm'}`;
  vortex:
    | 'giant-vortex'
    | 'hundred-thousand'
    | 'reef'
    | `${'pack' | 'sailfish' | 'shark'}-hunt`
    | `vortex-${'ball' | 'ring' | 'school' | 'split' | 'swarm' | 'torus'}`;
  voronoi: 'bait-ball' | `voronoi-${'mill' | 'school' | 'swarm'}`;
  'optic-flow': 'optic-flow-bistable' | `optic-flow-${'mill' | 'school' | 'swarm'}${'' | '-3d'}`;
  pelagic: never;
}

export type Update = 'sync' | 'async';
export type RuleName = 'repulsion' | 'alignment' | 'attraction' | 'noise';
export type PredatorKind = 'shark' | 'sailfish' | 'pack' | 'gannet' | 'whale';
export type Species = 'sardine' | 'jack' | 'barracuda' | 'snapper' | 'anthias' | 'bannerfish';
export type Tactic =
  'nearest' | 'centre' | 'isolated' | 'straight' | 'cruise' | 'rear' | 'herd' | 'plunge' | 'lunge';

type Boundary =
  | { readonly kind?: 'open' }
  | { readonly kind?: 'box' | 'periodic'; readonly size?: number }
  | { readonly kind?: 'tether'; readonly radius?: number };

/** A school's name, or its place in the list. */
type OfSchool = { readonly school?: string | number };

type Release = Numbers<'until' | 'speed'> &
  OfSchool & {
    readonly kind?: PredatorKind;
    readonly tactic?: Tactic;
    readonly position?: Triple;
    readonly heading?: Triple;
  };

type Between = { readonly from?: Triple; readonly to?: Triple; readonly radius?: number };
type Block = { readonly centre?: Triple; readonly size?: number | Triple };

type Obstacle =
  | { readonly kind?: 'sphere'; readonly centre?: Triple; readonly radius?: number }
  | ({ readonly kind?: 'box' } & Block)
  | ({ readonly kind?: 'boulder'; readonly seed?: number } & Block)
  | ({ readonly kind?: 'capsule' } & Between)
  | ({ readonly kind?: 'arch' } & Between & Numbers<'height' | 'seed'>)
  | { readonly kind?: 'mesh'; readonly vertices?: readonly Triple[]; readonly triangles?: readonly Triple[] }
  | { readonly kind?: 'floor'; readonly height?: number };

type Patch<Key extends string> = Numbers<Key> & { readonly centre?: readonly number[] };

type Terrain = Numbers<'version' | 'seed' | 'level' | 'relief' | 'heads'> & {
  readonly drop?: Numbers<'width' | 'bottom'> & { readonly [_ in 'edge' | 'toward']?: readonly number[] };
  readonly reefs?: readonly (Patch<'top' | 'cover'> & { readonly size?: readonly number[] })[];
  readonly pinnacles?: readonly Patch<'top' | 'radius' | 'shoulder'>[];
  readonly kelp?: readonly Patch<'radius' | 'height' | 'hollow'>[];
};

/** What a `rules` command can change. */
export type Rules<Params> = {
  readonly params?: Params;
  readonly update?: Update;
  readonly without?: readonly RuleName[];
  readonly startle?: Numbers<'sight' | 'angle' | 'speed'> & { readonly copying?: boolean };
  readonly occlusion?: boolean;
  readonly escape?: boolean;
  readonly restock?: boolean;
  readonly avoidance?: boolean;
};

type ListedCommand<Params> = Numbers<'step'> &
  (
    | { readonly kind?: 'release'; readonly predator?: Release; readonly player?: number }
    | { readonly kind?: 'dismiss' | 'play' | 'dash'; readonly player?: number }
    | ({ readonly kind?: 'steer' } & Numbers<'turn' | 'climb' | 'pace' | 'player'>)
    | ({ readonly kind?: 'rock'; readonly position?: Triple } & OfSchool)
    | { readonly kind?: 'diver'; readonly position?: Triple }
    | ({ readonly kind?: 'rules' } & Rules<Params> & OfSchool)
  );

/** Only `save` writes the columns, so their names are left open. */
type SavedTable = Numbers<'count' | 'nextId'> & { readonly columns?: Readonly<Record<string, string>> };

type SavedRock = Numbers<'id' | 'radius'> & {
  readonly [_ in 'position' | 'turn' | 'velocity' | 'spin']?: readonly number[];
};

type Saved = {
  readonly kind?: 'saved';
  readonly clock?: Numbers<'step' | 'time' | 'epochStep' | 'epochTime'>;
};

type SavedSchool = Saved & {
  readonly model?: string;
  readonly pace?: Numbers<'dt' | 'cruiseSpeed' | 'spread'>;
  readonly fish?: SavedTable;
  readonly hunt?: Numbers<'stock' | 'attacks' | 'caught'>;
  readonly fright?: number;
};

type SavedWorld = Saved & {
  readonly predators?: SavedTable;
  readonly diver?: Triple;
  readonly lastDrop?: { readonly second?: number; readonly rocks?: readonly SavedRock[] };
};

type Scattered = { readonly headings?: 'random' | 'aligned' | 'circling' };

type Start =
  | ({ readonly kind?: 'sphere' | 'mill'; readonly radius?: number } & Scattered)
  | ({ readonly kind?: 'cube'; readonly size?: number } & Scattered)
  | ({ readonly kind?: 'cylinder' } & Numbers<'radius' | 'height'> & Scattered)
  | { readonly kind?: 'stream'; readonly length?: number }
  | { readonly kind?: 'fish'; readonly position?: readonly Triple[]; readonly velocity?: readonly Triple[] };

type SchoolKeys<Params> = Rules<Params> &
  Numbers<'seed' | 'count' | 'levelling' | 'anchor'> & {
    readonly model?: string;
    readonly boundary?: Boundary;
    /** Only `pelagic` takes one. */
    readonly route?: readonly Triple[];
  };

type WorldKeys<Params> = Numbers<'version' | 'seed' | 'count' | 'maxPredators'> & {
  readonly $schema?: string;
  readonly title?: string;
  readonly description?: string;
  readonly predators?: readonly (Release & Numbers<'at' | 'every'>)[];
  readonly obstacles?: readonly Obstacle[];
  readonly commands?: readonly ListedCommand<Params>[];
};

/** Every key that a scenario with a `model` may have. Which ones it must have, and their ranges, are checked when it is read. */
export type Scenario<Params> = SchoolKeys<Params> &
  WorldKeys<Params> & { readonly start?: Start | (SavedSchool & SavedWorld) };

/** Likewise for an entry of `schools`, and for the scenario that lists them. */
export type PlacedSchool<Params> = SchoolKeys<Params> & {
  readonly name?: string;
  readonly species?: Species;
  readonly bodyLength?: number;
  readonly centre?: Triple;
  readonly pattern?:
    'swarm' | 'school' | 'mill' | 'torus' | 'ring' | 'ball' | 'split' | 'bistable' | 'transitional';
  readonly start?: Start | SavedSchool;
};

export type World = WorldKeys<AnyParams> & {
  readonly schools?: readonly PlacedSchool<AnyParams>[];
  readonly giveWay?: boolean;
  readonly surface?: number;
  readonly terrain?: string | Terrain;
  readonly start?: SavedWorld;
};
