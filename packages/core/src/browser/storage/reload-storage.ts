import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceService } from '@theia/workspace/lib/browser';

/** Carries state across a reload of the page, in the session storage of the browser's tab. */
@injectable()
export class ReloadStorage implements FrontendApplicationContribution {
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;

    protected readonly carried = new Map<string, { version: number; current: () => unknown }>();

    /** Returns what `take` returns, and stores the result of `current` before the next reload. The workspace must be ready. */
    carry<T>(key: string, version: number, current: () => T, migrate?: (value: T) => T): T | undefined {
        this.carried.set(key, { version, current });
        return this.take(key, version, migrate);
    }

    /** Returns the value that was stored before the last reload, and removes it. `migrate` converts a value of the version before this one. */
    take<T>(key: string, version: number, migrate?: (value: T) => T): T | undefined {
        try {
            const stored = JSON.parse(sessionStorage.getItem(this.fullKey(key)) ?? '{}') as { version?: number; value?: T };
            sessionStorage.removeItem(this.fullKey(key));
            return stored.version === version
                ? stored.value
                : stored.version === version - 1
                  ? migrate?.(stored.value as T)
                  : undefined;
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
