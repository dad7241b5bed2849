import { FrontendApplicationContribution, StorageService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import debounce from '@theia/core/shared/lodash.debounce';
import { EditorManager } from '@theia/editor/lib/browser';
import { NavigationLocationService } from '@theia/editor/lib/browser/navigation/navigation-location-service';

/** The key under which Theia's `EditorNavigationContribution` reads the places at the start. */
export const RECENT_PLACES = 'editor-navigation-contribution';
const DELAY_MS = 1000;

/** Stores the places of Go Back while the page is open. Theia stores them only as it closes, which a crash or a dead server prevents. */
@injectable()
export class RecentPlaces implements FrontendApplicationContribution {
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(NavigationLocationService) protected readonly locations!: NavigationLocationService;
    @inject(StorageService) protected readonly storage!: StorageService;

    onDidInitializeLayout(): void {
        const store = debounce(() => void this.storage.setData(RECENT_PLACES, this.locations.storeState()), DELAY_MS);
        this.editors.onCurrentEditorChanged(() => store());
    }
}
