import { Engine, EngineSettings } from '@ecb/engine';
import { progressPace, showProgress } from './progress-bar';

/** Runs one command's work with an engine that draws its progress on the terminal. */
export async function withEngine(settings: Partial<EngineSettings>, work: (engine: Engine) => Promise<void>): Promise<void> {
    const engine = new Engine({ ...settings, pace: progressPace() }, { isCommand: true, onIndexProgress: showProgress });
    await work(engine).finally(() => engine.dispose());
}
