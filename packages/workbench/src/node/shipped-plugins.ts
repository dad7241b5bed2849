import { installedFile } from '@ecb/tags/lib/installed-file';
import { FileUri } from '@theia/core/lib/node';
import type { PluginDeployerParticipant } from '@theia/plugin-ext/lib/common/plugin-protocol';

/** Deploys the installation's `plugins`, in the browser and on the desktop. */
export const shippedPlugins: PluginDeployerParticipant = {
    async onWillStart({ systemEntries }) {
        systemEntries.push(FileUri.create(installedFile('plugins')).withScheme('local-dir').toString());
    }
};
