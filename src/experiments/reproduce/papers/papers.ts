import type { Paper } from '../paper.ts';
import { castro } from './castro.ts';
import { costa } from './costa.ts';
import { ito } from './ito.ts';
import { liu } from './liu.ts';
import { trucco } from './trucco.ts';

export const PAPERS: readonly Paper[] = [costa, trucco, ito, liu, castro];
