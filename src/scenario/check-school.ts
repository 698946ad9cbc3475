// Checks of one school that involve more than one key. Each message begins with the key at fault.
import { needs } from '../../systems/core/schedule.ts';
import { MODELS } from '../models/models.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { FISH_COLUMNS, decodeColumns } from './saved-columns.ts';
import { type SavedSchool, type SchoolKeys, type Start, stockOf } from './scenario.ts';
import type { Draft } from './schema.ts';

/** The count and the start of a school, with their defaults. */
export function countAndStart<Keys extends SchoolKeys>(draft: Draft<Keys>): Pick<Keys, 'count' | 'start'> {
  const start = draft.start ?? usualStart(draft);
  return { count: countOf(draft, start), start };
}

function usualStart({ model, boundary }: Draft<SchoolKeys>): Start {
  const kind = MODELS[model].setup.start;
  return kind === 'cube' && 'size' in boundary ? { kind, size: boundary.size } : { kind };
}

function countOf({ model, count }: Draft<SchoolKeys>, start: Start): number {
  if (start.kind !== 'fish' && start.kind !== 'saved') return count ?? MODELS[model].setup.count;
  if (start.kind === 'fish' && start.position.length !== start.velocity.length) {
    const lengths = `${start.position.length} and ${start.velocity.length} entries`;
    throw new InputError(`start.position and start.velocity must be of equal length, but have ${lengths}.`);
  }
  const given = start.kind === 'fish' ? start.position.length : start.fish.count;
  if (count !== undefined && count !== given) {
    throw new InputError(`count is ${count}, but start holds ${given} fish, which sets the count.`);
  }
  return given;
}

export function checkEngineCanRun(school: SchoolKeys): void {
  const { model, params, boundary, update } = school;
  const count = stockOf(school);
  const { mostFish = LIMITS.count } = MODELS[model];
  if (count > mostFish)
    throw new InputError(`count is ${count}, which is past the ${model} model's limit of ${mostFish} fish.`);
  const composition = MODELS[model].compose(params, { boundary, bodyRadius: 0 });
  if (boundary.kind === 'periodic' && needs(composition, 'tetrahedra') > 0) {
    throw new InputError(
      `boundary "periodic" cannot work in ${model}: Voronoi neighbours are not found across a box's faces.`,
    );
  }
  if (update === 'async' && needs(composition, 'stages') > 1) {
    throw new InputError(
      `update "async" cannot work in ${model}, whose integrators have several stages. Use "sync".`,
    );
  }
  const links = needs(composition, 'links');
  if (count * links > LIMITS.links) {
    throw new InputError(`count times params.capacity is ${count * links}. The limit is ${LIMITS.links}.`);
  }
}

export function checkSavedSchool(start: SavedSchool, { model }: SchoolKeys): void {
  if (start.model !== model) {
    throw new InputError(`model is ${model}, but start is a state that was saved from ${start.model}.`);
  }
  const fish = decodeColumns(start.fish, FISH_COLUMNS, 'start.fish');
  if (!fish.get('Fish.id')!.every((id, n, ids) => id < start.fish.nextId && id > (ids[n - 1] ?? -1))) {
    throw new InputError(
      'start.fish.columns.Fish.id is damaged: its ids must rise, and stay under start.fish.nextId.',
    );
  }
  if (start.hunt && start.hunt.stock < start.fish.count) {
    throw new InputError(
      `start.hunt.stock is ${start.hunt.stock}, but start holds ${start.fish.count} fish.`,
    );
  }
}
