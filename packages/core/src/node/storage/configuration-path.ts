import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { FileUri } from '@theia/core/lib/node';
import * as path from 'node:path';

/** A path in the user's configuration folder. */
export async function configurationPath(environment: EnvVariablesServer, ...names: string[]): Promise<string> {
    return path.join(FileUri.fsPath(await environment.getConfigDirUri()), ...names);
}
