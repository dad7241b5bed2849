import { PlaceHistory } from '@ecb/core/lib/browser';
import { injectable, interfaces } from '@theia/core/shared/inversify';
import {
    MonacoEditorService,
    VSCodeContextKeyService,
    VSCodeThemeService
} from '@theia/monaco/lib/browser/monaco-editor-service';

type Opening = MonacoEditorService['openCodeEditor'];

/** Lets Back return from the jumps that Monaco makes: Ctrl+click, a peek, and those of a language server. */
@injectable()
class RecordingEditorService extends MonacoEditorService {
    /** The history is fetched lazily, because it depends on the editors, which depend on this service. */
    places!: () => PlaceHistory;

    override async openCodeEditor(...args: Parameters<Opening>): ReturnType<Opening> {
        let opened: Awaited<ReturnType<Opening>> = null;
        await this.places().record(async () => (opened = await super.openCodeEditor(...args)), true);
        return opened;
    }
}

export function recordingEditorServiceFactory({
    container
}: interfaces.Context): (contextKeys: unknown, themes: unknown) => MonacoEditorService {
    return (contextKeys, themes) => {
        const child = container.createChild();
        child.bind(VSCodeContextKeyService).toConstantValue(contextKeys);
        child.bind(VSCodeThemeService).toConstantValue(themes);
        child.bind(RecordingEditorService).toSelf();
        return Object.assign(child.get(RecordingEditorService), { places: () => container.get(PlaceHistory) });
    };
}
