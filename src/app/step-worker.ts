// A worker that shares the steps of a run.
import { type Briefing, takeBriefing } from '../simulation/worker-pool.ts';

addEventListener('message', ({ data }: MessageEvent<Briefing>) => takeBriefing(data));
