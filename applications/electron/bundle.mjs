import { ApplicationPackageManager } from '@theia/application-manager';

/** `theia build` would first download Electron and swap its video codecs, and bundling needs neither. */
class BundlingOnly extends ApplicationPackageManager {
    async prepareElectron() {}
}

await new BundlingOnly({ projectPath: process.cwd() }).build(['--mode', 'production'], { mode: 'production' });
