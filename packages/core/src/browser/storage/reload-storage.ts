import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceService } from '@theia/workspace/lib/browser';

/** Carries state across a reload of the page, in the session storage of the browser's tab. */
@injectable()
export class ReloadStorage implements FrontendApplicationContribution {
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;

    protected readonly carried = new Map<string, { version: number; current: () => unknown }>();

    /** Gives what `current` gave before the last reload, and asks it again before the next. The workspace must be ready. */
    carry<T>(key: string, version: number, current: () => T): T | undefined {
        this.carried.set(key, { version, current });
        return this.take(key, version);
    }

    /** Gives what was carried across the last reload, and carries nothing further. */
    take<T>(key: string, version: number): T | undefined {
        try {
            const stored = JSON.parse(sessionStorage.getItem(this.fullKey(key)) ?? '{}') as { version?: number; value?: T };
            sessionStorage.removeItem(this.fullKey(key));
            return stored.version === version ? stored.value : undefined;
        } catch (error) {
            console.warn(`Cannot read ${key} from before the reload.`, error);
            return undefined;
        }
    }

    onStop(): void {
        for (const [key, { version, current }] of this.carried) {
            try {
                sessionStorage.setItem(this.fullKey(key), JSON.stringify({ version, value: current() }));
            } catch (error) {
                console.warn(`Cannot keep ${key} across the reload.`, error);
            }
        }
    }

    protected fullKey(key: string): string {
        return `${this.workspace.workspace?.resource.toString() ?? ''}:${key}`;
    }
}
